"use strict";
const require_explain = require("./guard-commands-explain.cjs");
const require_src = require("./journal.cjs");
const require_hook = require("./main.cjs");
const require_act = require("./guard-act.cjs");
const require_src$1 = require("./git.cjs");
const require_root = require("./git-root.cjs");
const require_scene = require("./guard-scene.cjs");
const require_session = require("./guard-session.cjs");
// packages/features/guard/src/commands/time.ts
function localTime(at) {
	const date = new Date(at);
	return new Date(date.getTime() - date.getTimezoneOffset() * 6e4).toISOString().slice(0, 16).replace("T", " ");
}
// packages/features/guard/src/commands/log.ts
const log = {
	usage: "log",
	summary: "Show the guard's past verdicts in this project, with secrets redacted",
	examples: ["pawl log", "pawl log --all --verdict deny --limit 100"],
	options: {
		"--all": "in every project",
		"--verdict <verdict>": "only note, ask or deny",
		"--limit <count>": "how many of the newest to show (default: 20)"
	},
	async run({ options }, { data, project }) {
		const limit = Number(options.limit ?? 20);
		if (!Number.isInteger(limit) || limit < 1) throw new require_hook.UsageError(`--limit takes a whole number above 0, not "${options.limit}".`);
		if (options.verdict && !/^(note|ask|deny)$/.test(String(options.verdict))) throw new require_hook.UsageError(`--verdict takes note, ask or deny, not "${options.verdict}".`);
		let records = [];
		for await (const record of require_src.readJournal(data, "hooks")) {
			if (record.type !== "verdict" && record.type !== "error" || !options.all && record.project !== project) continue;
			if (options.verdict && (record.type !== "verdict" || record.verdict !== options.verdict)) continue;
			if (records.push(record) > limit * 2) records = records.slice(-limit);
		}
		records = records.slice(-limit);
		const nothing = options.all ? "No verdicts yet." : "No verdicts in this project yet. Add --all to see every project.";
		return {
			json: { records },
			text: records.map(lineOf).join("\n") || nothing
		};
	}
};
function lineOf(record) {
	const time = localTime(record.at);
	if (record.type === "error") return `${time}  error ${record.feature} at ${record.event}: ${require_act.shorten(record.message, 120)}`;
	const what = record.tool === "Bash" ? record.input : `${record.tool} ${record.input}`;
	const snapshot = record.snapshot ? `, snapshot ${record.snapshot}` : "";
	return `${time}  ${record.verdict.padEnd(5)} ${require_act.shorten(what, 100)}  (${record.rules.join(", ")}${snapshot})`;
}
// packages/features/guard/src/commands/preview.ts
const MOST_LINES = 40;
function changesOf({ files, refs }) {
	return [...refs.map(({ now, wanted }) => ({
		action: actionOf(isPresent(wanted), isPresent(now)),
		ref: nameOf(wanted)
	})), ...files.map(({ path, version, exists }) => ({
		action: actionOf(version !== void 0, exists),
		path
	}))];
}
function previewOf(plan, scene) {
	const changes = changesOf(plan).sort((a, b) => Number(a.action === "restore") - Number(b.action === "restore"));
	const lines = changes.slice(0, MOST_LINES).map(({ action, path, ref }) => `  ${action.padEnd(9)}  ${(path ? require_act.showPath(path, scene) : `${ref}`).replaceAll("\n", "\\n")}`);
	const more = changes.length > MOST_LINES ? [`  and ${changes.length - MOST_LINES} more`] : [];
	return [
		...lines,
		...more,
		...new Set(plan.warnings),
		...plan.problems
	].join("\n");
}
function actionOf(isWanted, exists) {
	return isWanted ? exists ? "overwrite" : "restore" : "remove";
}
function isPresent(state) {
	return state.kind === "stash" ? !state.absent : state.kind === "reflog" || state.commit !== void 0;
}
function nameOf(state) {
	if (state.kind !== "ref") return state.kind === "stash" ? `the stash "${state.message}"` : "the reflog";
	return `the branch ${state.name.replace(/^refs\/\w+\//, "")}${state.commit ? ` at ${state.commit.slice(0, 7)}` : ""}`;
}
// packages/features/guard/src/commands/choice.ts
function* snapshotsOf({ data, project, cwd }) {
	const common = require_root.commonFolderOf(project);
	const isOurs = (other) => require_hook.isInside(cwd, other) || require_hook.isInside(other, project) || common !== void 0 && require_root.commonFolderOf(other) === common;
	for (const snapshot of require_src$1.snapshots(data)) if (isOurs(snapshot.project)) yield snapshot;
}
function rootOf({ project, cwd, home }) {
	return require_root.rootsOf(project, cwd, home).at(-1) ?? project;
}
async function latest(scene) {
	let newest;
	for (const snapshot of snapshotsOf(scene)) {
		if (newest?.choice && snapshot.session !== newest.snapshot.session) break;
		const choice = await ofSnapshot(snapshot, scene);
		if (!await hasRun(snapshot, choice.plan, scene)) continue;
		if (changesOf(choice.plan).length > 0) return choice;
		newest ??= {
			snapshot,
			choice
		};
	}
	return newest?.choice;
}
async function hasRun({ call, session = "", project }, { files, refs }, { data, env }) {
	if (call === void 0 || require_hook.readActivity(data, session).some((act) => act.call === call && act.isEnd)) return true;
	const root = require_root.findRoot(project);
	if (refs.length > 0 || files.some(({ exists }) => !exists)) return true;
	if (root === void 0 || files.length === 0) return false;
	const changed = new Set((await require_src$1.status({
		root,
		env
	})).entries.map(({ path }) => `${root}/${path}`));
	return files.every(({ path }) => require_hook.isInside(path, root) && !changed.has(path));
}
function byId(id, scene) {
	for (const checkpoint of id.startsWith("turn-") ? require_session.turnsOf(scene.data, rootOf(scene)) : []) if (require_session.turnId(checkpoint) === id) return ofTurn(checkpoint, scene);
	for (const snapshot of require_src$1.snapshots(scene.data)) if (snapshot.id === id) return ofSnapshot(snapshot, scene);
	throw new Error(`There is no snapshot "${id}". See them with: pawl undo --list --all`);
}
async function lastTurn(scene) {
	const root = rootOf(scene);
	const [own, ownEarlier] = require_session.turnsOf(scene.data, root, scene.session);
	const [last, earlier] = own ? [own, ownEarlier] : require_session.turnsOf(scene.data, root);
	if (!last) throw new Error(`There is no checkpoint of ${root}. One is taken at each prompt, while the guard is on.`);
	const before = earlier ? ` To go back to an earlier prompt (${localTime(earlier.at)}): undo ${require_session.turnId(earlier)}` : "";
	return {
		...await ofTurn(last, scene),
		hint: `Folders that git ignores are not in a checkpoint.${before}`
	};
}
async function ofSnapshot(snapshot, { data, env }) {
	const { id, command, at, project } = snapshot;
	return {
		id,
		project,
		title: `before "${command}" (${localTime(at)}, id ${id})`,
		plan: await require_src$1.planSnapshot(data, env, snapshot)
	};
}
async function ofTurn(checkpoint, { data, env }) {
	const id = require_session.turnId(checkpoint);
	return {
		id,
		project: checkpoint.root,
		title: `at your prompt (${localTime(checkpoint.at)}, id ${id})`,
		plan: await require_src$1.planCheckpoint(data, env, checkpoint)
	};
}
function listing(scene, all) {
	const rows = [...all ? require_src$1.snapshots(scene.data) : snapshotsOf(scene)].map(({ id, at, project, command, files, refs }) => ({
		id,
		at,
		project,
		command,
		files: files.length,
		refs: refs.length
	}));
	const lines = rows.map(({ id, at, project, command, files, refs }) => {
		const size = files > 0 || refs === 0 ? `${files} ${files === 1 ? "file" : "files"}` : "commits";
		return `${id}  ${localTime(at)}  ${size.padStart(9)}  ${command}${all ? `  (${project})` : ""}`;
	});
	const turns = [...require_session.turnsOf(scene.data, rootOf(scene))].map((turn) => ({
		id: require_session.turnId(turn),
		at: new Date(turn.at).toISOString()
	}));
	const prompts = turns.slice(0, 5).map(({ id, at }) => `${id} ${localTime(at)}  as the files were at a prompt`);
	return {
		json: {
			snapshots: rows,
			turns
		},
		text: [...lines, ...prompts].join("\n") || (all ? "No snapshots." : "No snapshots of this project. Add --all to see every project.")
	};
}
// packages/features/guard/src/commands/index.ts
const commands = [
	require_explain.explain,
	{
		usage: "undo [id]",
		summary: "Bring back what the last guarded command destroyed",
		examples: [
			"pawl undo",
			"pawl undo --list",
			"pawl undo --turn --yes"
		],
		options: {
			"-y, --yes": "do it without asking",
			"--dry-run": "only show what would change",
			"--turn": "go back to how the files stood at your last prompt",
			"--list": "list this project's snapshots and prompts",
			"--all": "with --list, every project's"
		},
		async run({ args: [id], options, tell, confirm }, context) {
			if ([
				id,
				options.turn,
				options.list
			].filter(Boolean).length > 1) throw new require_hook.UsageError("Give only one of an id, --turn and --list.");
			const scene = await require_scene.sceneOf(context, context.env.CLAUDE_CODE_SESSION_ID);
			if (options.list) return listing(scene, options.all === true);
			const choice = options.turn ? await lastTurn(scene) : id ? await byId(id, scene) : await latest(scene);
			const json = {
				id: choice?.id ?? null,
				changes: choice ? changesOf(choice.plan) : [],
				problems: choice?.plan.problems ?? [],
				restored: false
			};
			const failed = json.problems.length > 0;
			if (!choice || json.changes.length === 0) return {
				json,
				text: [choice ? `Nothing to restore: the files are as they were ${choice.title}.${choice.hint ? `\n${choice.hint}` : ""}` : "No guarded command has destroyed anything here. --turn goes back to your last prompt, and --list --all shows every snapshot.", ...json.problems].join("\n"),
				failed: !options.dryRun && (failed || !choice)
			};
			const preview = `Going back to how things were ${choice.title}:\n${previewOf(choice.plan, {
				...scene,
				project: choice.project
			})}`;
			if (options.dryRun) return {
				json,
				text: preview
			};
			if (!options.yes) {
				const answer = await confirm("Go ahead?", preview);
				if (answer === void 0) tell("Nothing was changed. Add --yes to go ahead.");
				if (!answer) return {
					json,
					text: answer === void 0 ? preview : "Nothing was changed.",
					failed: true
				};
			}
			const description = {
				project: choice.project,
				session: scene.session,
				command: `pawl undo ${choice.id}`
			};
			const before = await require_src$1.restore(scene.data, scene.env, choice.plan, description).catch((error) => {
				throw new Error(`${error.message}\nTo try again: undo ${choice.id}`);
			});
			const text = `${options.yes ? `${preview}\n` : ""}Done. To take this back, undo again (snapshot ${before.id}).`;
			return {
				json: {
					...json,
					restored: true,
					snapshot: before.id
				},
				text,
				failed
			};
		}
	},
	log
];
exports.commands = commands;
