"use strict";
const require_cli = require("../cli.cjs");
let node_path = require("node:path");
const require_root = require("./git-root.cjs");
const require_src = require("./secrets.cjs");
const require_rule = require("./guard-rules-rule.cjs");
const require_src$1 = require("./hooks.cjs");
const require_files = require("./secrets-files.cjs");
const require_unreadable = require("./shell-unreadable.cjs");
const require_settings = require("./guard-settings.cjs");
const require_src$2 = require("./journal.cjs");
const require_words = require("./runtime-words.cjs");
const require_src$3 = require("./git.cjs");
// packages/features/guard/src/message.ts
const MOST_NAMES = 3;
const MOST_RULINGS = 2;
function messageOf(rulings, scene, saved = "") {
	const gravest = rulings.filter(({ level }) => level === rulings[0]?.level);
	const lines = [...new Set(gravest.slice(0, 50).map((ruling) => sentenceOf(ruling, scene)))];
	const more = lines.length > MOST_RULINGS ? " There is more of the same kind." : "";
	const rule = gravest[0]?.rule;
	const safer = typeof rule === "string" && (rule !== "work.uncommitted" || require_root.findRoot(scene.cwd) !== void 0) ? require_rule.RULES[rule].safer : "";
	return require_cli.plain([lines.slice(0, MOST_RULINGS).join("\n") + more, `${saved} ${safer}`.trim()].join("\n").trim());
}
function sentenceOf({ rule, command, subject, paths = [] }, scene) {
	const start = shorten(command, 80);
	if (typeof rule !== "string") return `${start} breaks the rule "${rule.id}".${rule.reason ? ` ${rule.reason}` : ""}`;
	const stake = subject ? shorten(subject, 160) : namePaths(paths, scene);
	return `${start} ${require_rule.RULES[rule].reason.replace(/\[(.*)\]/, stake ? "$1" : "").replace("{}", () => stake)}.`;
}
function namePaths(paths, scene) {
	const names = paths.slice(0, MOST_NAMES).map((path) => shorten(showPath(path, scene), 100));
	if (paths.length <= 1) return names.join();
	const others = paths.length > MOST_NAMES ? ` and ${paths.length - MOST_NAMES} more` : "";
	return `${paths.length} files (${names.join(", ")}${others})`;
}
function showPath(path, { project, home }) {
	if (require_cli.isInside(path, project)) return (0, node_path.relative)(project, path) || ".";
	return require_cli.isInside(path, home) ? `~${path.slice(home.length)}` : path;
}
function shorten(text, length) {
	const line = require_src.redactForRecord(text.slice(0, length + 5e3)).replace(/\s+/g, " ").trim();
	return line.length > length ? `${line.slice(0, length - 1)}\u2026` : line;
}
// packages/features/guard/src/programs/patterns.ts
const LONGEST_LINE = 300;
function safePattern(source, { fixed, ignoreCase, whole } = {}) {
	const pattern = fixed ? source.replace(/[^\w\s]/g, "\\$&") : source.replace(/\\([|()+?])/g, "$1");
	if ((pattern.replace(/\\./g, "").match(/[*+?{]/g)?.length ?? 0) > 2 || /\)[*+{]|\[:/.test(pattern) || pattern.length > 500 || (pattern.match(/\(/g)?.length ?? 0) > 4) return void 0;
	try {
		const expression = new RegExp(whole ? `^(?:${pattern})$` : pattern, ignoreCase ? "i" : "");
		return (text) => expression.test(text.slice(0, LONGEST_LINE));
	} catch {
		return;
	}
}
// packages/features/guard/src/shell/wildcard.ts
function escapeWildcards(text) {
	return text.replace(/[\\*?[]/g, "\\$&");
}
function hasWildcard(pattern) {
	return /[*?[]/.test(pattern.replace(/\\./gs, ""));
}
function withoutEscapes(pattern) {
	return pattern.replace(/\\(.)/gs, "$1");
}
function wildcard(pattern) {
	const tokens = (pattern.match(/\\.|\[[!^]?\]?(?:\[:\w+:\]|[^\]]){0,99}\]|\*+|./gs) ?? []).map(tokenOf);
	return (text) => {
		let [token, position, star, resume] = [
			0,
			0,
			-1,
			0
		];
		while (position < text.length) {
			const current = tokens[token];
			if (current === "*") [star, resume] = [token++, position];
			else if (current?.(text[position])) [token, position] = [token + 1, position + 1];
			else if (star >= 0) [token, position] = [star + 1, ++resume];
			else return false;
		}
		return token + (tokens[token] === "*" ? 1 : 0) === tokens.length;
	};
}
function tokenOf(source) {
	if (source[0] === "*") return "*";
	if (source === "?" || source.includes("[:")) return () => true;
	if (source[0] !== "[" || source.length === 1) return (character) => character === source.at(-1);
	const isNegated = /^\[[!^]/.test(source);
	const ranges = source.slice(isNegated ? 2 : 1, -1).match(/.-.|./gs) ?? [];
	return (character) => isNegated !== ranges.some((range) => character >= range.charAt(0) && character <= range.slice(-1));
}
// packages/features/guard/src/tool-call.ts
const MOST_VISITS = 2e4;
function subjectOf({ tool_input }) {
	const { command, file_path, notebook_path, path, skill } = Object(tool_input);
	return String(command ?? file_path ?? notebook_path ?? path ?? skill ?? "");
}
async function effectsOf(call, scene) {
	const isSecret = (path, isRemote) => require_files.isSecretFile(path, isRemote) || scene.matcher(scene.settings.secret_paths)(path);
	if (require_src$1.isTool(call, "Bash")) return shellEffects(required(call.tool_input?.command, "command"), scene, isSecret);
	if (require_src$1.isTool(call, "Monitor")) return shellEffects(call.tool_input.command ?? "", scene, isSecret);
	return fileActions(call, scene, isSecret).map((action) => ({
		...action,
		command: call.tool_name
	}));
}
function declaredSecrets(folder, { settings, matcher }) {
	const found = [];
	let visits = 0;
	for (const path of settings.secret_paths.length > 0 ? require_cli.walk(folder, (_, name) => name !== ".git" && name !== "node_modules") : []) {
		if (matcher(settings.secret_paths)(path)) found.push(path);
		if (++visits > MOST_VISITS) break;
	}
	return found;
}
async function shellEffects(command, scene, isSecret) {
	const { cwd, home, env } = scene;
	const { analyse } = await Promise.resolve().then(() => require("./guard-shell.cjs"));
	const host = {
		cwd,
		home,
		env,
		isSecret,
		declaredSecrets: (folder) => declaredSecrets(folder, scene)
	};
	const { effects, wantsAliases } = analyse(command, host);
	if (wantsAliases === void 0) return effects;
	const { gitOr } = await Promise.resolve().then(() => require("./git.cjs")).then((n) => n.src_exports);
	const entries = await gitOr({
		root: require_cli.list(wantsAliases).length > 0 ? wantsAliases : cwd,
		env
	}, [
		"config",
		"--null",
		"--get-regexp",
		"^alias\\."
	]) ?? "";
	const aliases = new Map([...entries.matchAll(/alias\.([^\n\0]+)\n([^\0]*)/g)].map(([, name = "", value = ""]) => [name, value]));
	return aliases.size > 0 ? analyse(command, {
		...host,
		aliases
	}).effects : effects;
}
function fileActions(call, scene, isSecret) {
	const absolute = (text) => {
		const path = text.replace(/^~(?=\/|$)/, () => scene.home);
		return (0, node_path.isAbsolute)(path) ? path : `${scene.cwd}/${path}`;
	};
	const shows = (path) => [{
		kind: "read",
		path: require_cli.realPath(path)
	}, ...isSecret(path, false) || isSecret(require_cli.realPath(path), false) ? [{
		kind: "hazard",
		rule: "secret.show",
		paths: [(0, node_path.resolve)(path)]
	}] : []];
	const written = (text) => require_cli.realPath(absolute(required(text, "path")));
	if (require_src$1.isTool(call, "Read")) return shows(absolute(required(call.tool_input?.file_path, "path")));
	if (require_src$1.isTool(call, "Grep") && call.tool_input.output_mode === "content") {
		const { path = ".", glob } = call.tool_input;
		const matches = glob === void 0 ? void 0 : wildcard(glob.replace(/^\*\*\//, ""));
		const named = matches ? require_cli.list(absolute(path)).filter(({ name }) => matches(name) && glob !== "*" && glob !== "**/*") : [];
		const isHit = safePattern(String(call.tool_input.pattern), { ignoreCase: call.tool_input["-i"] });
		const declared = declaredSecrets(require_cli.realPath(absolute(path)), scene).filter((file) => (matches?.((0, node_path.basename)(file)) ?? true) && require_files.smallText(file)?.split("\n").some((line) => isHit?.(line) ?? true));
		return [
			absolute(path),
			...declared,
			...named.map(({ name }) => (0, node_path.join)(absolute(path), name))
		].flatMap(shows);
	}
	if (require_src$1.isTool(call, "Write")) {
		const path = written(call.tool_input?.file_path);
		return [{
			kind: "destroy",
			how: "overwrite",
			target: {
				path,
				named: true
			},
			recursive: false
		}, {
			kind: "write",
			path,
			content: call.tool_input.content
		}];
	}
	if (require_src$1.isTool(call, "Edit")) {
		const { file_path, new_string, old_string } = call.tool_input;
		return [{
			kind: "write",
			path: written(file_path),
			content: new_string,
			replaces: old_string
		}];
	}
	if (require_src$1.isTool(call, "NotebookEdit")) {
		const { notebook_path, new_source, edit_mode } = call.tool_input;
		const path = written(notebook_path);
		return [...edit_mode === "delete" ? [{
			kind: "destroy",
			how: "edit",
			target: {
				path,
				named: true
			},
			recursive: false
		}] : [], {
			kind: "write",
			path,
			content: new_source,
			replaces: ""
		}];
	}
	return [];
}
function required(value, what) {
	if (typeof value !== "string") throw new Error(`the call has no ${what}`);
	return value;
}
// packages/features/guard/src/verdict.ts
function verdictOf(findings, scene) {
	const rulings = findings.flatMap((finding) => afterExceptions(finding, scene) ?? []).flatMap((finding) => {
		const { rule } = finding;
		const level = typeof rule === "string" ? scene.settings.level(rule, require_rule.RULES[rule].level) : rule.verdict ?? "ask";
		return level === "off" ? [] : [{
			...finding,
			level
		}];
	}).sort((a, b) => require_rule.LEVELS.indexOf(b.level) - require_rule.LEVELS.indexOf(a.level));
	return {
		verdict: rulings[0]?.level ?? "pass",
		rulings
	};
}
function idOf({ rule }) {
	return typeof rule === "string" ? rule : rule.id;
}
function afterExceptions(finding, { settings, matcher }) {
	let { paths } = finding;
	for (const { rule, command, path } of settings.exceptions) {
		if (rule && !rule.includes(idOf(finding))) continue;
		if (command && !command.some((pattern) => wildcard(pattern)(finding.command))) continue;
		if (!path) return void 0;
		paths = paths?.filter((each) => !matcher(path)(each));
		if (paths?.length === 0 && finding.paths?.length) return void 0;
	}
	return {
		...finding,
		paths
	};
}
// packages/features/guard/src/act.ts
function needsSnapshot({ verdict, rulings, reliesOnEarlierStep }) {
	return verdict !== "deny" && (reliesOnEarlierStep === true || rulings.some(({ saves }) => saves));
}
// packages/features/guard/src/judge.ts
async function judge(call, scene) {
	const { findings, ...rest } = scene.settings.enabled ? await weigh(call, scene) : { findings: [] };
	if (findings.length === 0) return {
		...rest,
		verdict: "pass",
		rulings: []
	};
	return {
		...rest,
		...(await Promise.resolve().then(() => require("./verdict.cjs"))).verdictOf(findings, scene)
	};
}
async function weigh(call, scene) {
	const { custom, require: require$2 } = scene.settings;
	try {
		const effects = await effectsOf(call, scene);
		if (effects.every(({ kind }) => kind === "run" || kind === "read") && custom.length + require$2.length === 0) return { findings: [] };
		return await (await Promise.resolve().then(() => require("./guard-stakes.cjs"))).stakesOf(call, effects, scene);
	} catch (error) {
		if (!(error instanceof require_unreadable.Unreadable || error instanceof RangeError)) throw error;
		return { findings: [{
			rule: "shell.unreadable",
			subject: error instanceof require_unreadable.Unreadable ? error.message : "is too large to follow",
			command: subjectOf(call)
		}] };
	}
}
// packages/features/guard/src/scene.ts
async function sceneOf(context, session) {
	const settings = require_settings.settingsOf(context.config);
	const [cwd, project, home] = [
		context.cwd,
		context.project,
		require_cli.homeFolder(context.env)
	].map((path) => require_cli.realPath(path));
	const { protected_paths, secret_paths, rebuildable, require: require$1, exceptions, custom } = settings;
	const globs = [
		protected_paths,
		secret_paths,
		rebuildable,
		require$1
	].some(({ length }) => length > 0) || [...exceptions, ...custom].some(({ path }) => path) ? await Promise.resolve().then(() => require("./files-globs.cjs")) : void 0;
	const compiled = new Map();
	const matcher = (patterns) => {
		const test = compiled.get(patterns) ?? globs?.pathMatcher(patterns, project, home) ?? (() => false);
		compiled.set(patterns, test);
		return test;
	};
	const workItemLack = require$1.some(({ work_item }) => work_item) ? await lackOfWorkItem(context) : void 0;
	return {
		cwd,
		project,
		home,
		data: context.data,
		env: context.env,
		session,
		settings,
		workItemLack,
		matcher
	};
}
async function lackOfWorkItem(context) {
	const { activeWorkItem, workItemSettings } = await Promise.resolve().then(() => require("./activity-work-item.cjs"));
	const { glob } = workItemSettings(context.config);
	const item = activeWorkItem(context);
	if (glob.length === 0) return "a work item, and automations.work_item is not set";
	if (!item) return `a work item: a story or ticket in ${glob.join(" or ")}`;
	return item.missing.length > 0 ? `these headings in ${(0, node_path.relative)(require_cli.realPath(context.project), item.path)}: ${item.missing.join(", ")}` : void 0;
}
// packages/features/guard/src/commands/explain.ts
const explain = {
	usage: "explain <command>",
	summary: "Say what the guard would do with a shell command, given in quotes, without running it",
	examples: ["pawl explain 'git reset --hard'", "pawl explain 'cd src && rm -rf *' --json"],
	async run({ args }, context) {
		const explanation = await explanationOf(args.join(), context, context.env.CLAUDE_CODE_SESSION_ID);
		return {
			json: explanation,
			text: textOf(explanation)
		};
	}
};
async function explanationOf(command, context, session) {
	const scene = await sceneOf(context, session);
	const judgement = await judge({
		tool_name: "Bash",
		tool_input: { command }
	}, scene);
	const { verdict, rulings } = judgement;
	const silence = scene.settings.enabled ? "Nothing is at stake." : "The guard is switched off.";
	return {
		verdict,
		reason: verdict === "pass" ? silence : messageOf(rulings, scene, needsSnapshot(judgement) ? "pawl would take a snapshot first." : ""),
		rules: [...new Set(rulings.map(idOf))],
		files: [...new Set(rulings.flatMap(({ paths = [] }) => paths))].map((path) => showPath(path, scene))
	};
}
function textOf({ verdict, rules, reason }) {
	return `${verdict}${rules.length > 0 ? ` (${rules.join(", ")})` : ""}\n${reason}`;
}
// packages/features/guard/src/commands/log.ts
const log = {
	usage: "log",
	summary: "Show the guard's past verdicts and the audit trail of this project, with secrets redacted",
	examples: [
		"pawl log",
		"pawl log --all --verdict deny --limit 100",
		"pawl log --tool Bash"
	],
	options: {
		"--all": "in every project",
		"--verdict <verdict>": "only note, ask or deny",
		"--tool <name>": "only calls of this tool, such as Bash or Edit",
		"--limit <count>": "how many of the newest to show (default: 20)"
	},
	async run({ options }, { data, project }) {
		const limit = Number(options.limit ?? 20);
		if (!Number.isInteger(limit) || limit < 1) throw new require_cli.UsageError(`--limit takes a whole number above 0, not "${options.limit}".`);
		if (options.verdict && !/^(note|ask|deny)$/.test(String(options.verdict))) throw new require_cli.UsageError(`--verdict takes note, ask or deny, not "${options.verdict}".`);
		const isShown = (record) => (record.type === "verdict" || record.type === "error" || record.type === "call") && (options.all === true || record.project === project) && (!options.verdict || record.type === "verdict" && record.verdict === options.verdict) && (!options.tool || record.type !== "error" && record.tool.toLowerCase() === String(options.tool).toLowerCase());
		const newest = async (stream) => {
			let found = [];
			for await (const batch of require_src$2.readBatches(data, stream)) {
				for (const record of batch) if (isShown(record)) found.push(record);
				if (found.length > limit * 2) found = found.slice(-limit);
			}
			return found;
		};
		const records = [...await newest("hooks"), ...await newest("audit")].sort((a, b) => Date.parse(a.at) - Date.parse(b.at)).slice(-limit);
		const nothing = options.all ? "No verdicts yet." : "No verdicts in this project yet. Add --all to see every project.";
		return {
			json: { records },
			text: records.map(lineOf).join("\n") || nothing
		};
	}
};
function lineOf(record) {
	const time = require_words.localTime(record.at);
	if (record.type === "error") return `${time}  error ${record.feature} at ${record.event}: ${shorten(record.message, 120)}`;
	const what = shorten(record.tool === "Bash" ? record.input : `${record.tool} ${record.input}`, 100);
	if (record.type === "call") {
		const details = [
			record.outcome,
			record.milliseconds === void 0 ? "" : require_words.duration(record.milliseconds),
			record.agent ?? ""
		];
		return `${time}  ran   ${what}  (${require_words.oneLine(details.filter(Boolean).join(", "))})`;
	}
	const snapshot = record.snapshot ? `, snapshot ${record.snapshot}` : "";
	return `${time}  ${record.verdict.padEnd(5)} ${what}  (${record.rules.join(", ")}${snapshot})`;
}
// packages/features/guard/src/session.ts
const MOST_TURNS = 20;
function turnsOf(data, root, session) {
	return require_src$3.keptLike(data, {
		label: "turn-",
		session
	}, root, MOST_TURNS);
}
function turnId({ at }) {
	return `turn-${at.toString(36)}`;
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
	const lines = changes.slice(0, MOST_LINES).map(({ action, path, ref }) => `  ${action.padEnd(9)}  ${(path ? showPath(path, scene) : `${ref}`).replaceAll("\n", "\\n")}`);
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
	const isOurs = (other) => require_cli.isInside(cwd, other) || require_cli.isInside(other, project) || common !== void 0 && require_root.commonFolderOf(other) === common;
	for (const snapshot of require_src$3.snapshots(data)) if (isOurs(snapshot.project)) yield snapshot;
}
function rootOf({ project, cwd, home }) {
	return require_root.rootsOf(project, cwd, home).at(-1) ?? project;
}
async function latest(scene) {
	let newest;
	let backup;
	for (const snapshot of snapshotsOf(scene)) {
		if (snapshot.isBackup) {
			backup ??= snapshot;
			continue;
		}
		if (newest?.choice && snapshot.session !== newest.snapshot.session) break;
		const choice = await ofSnapshot(snapshot, scene);
		if (!await hasRun(snapshot, choice.plan, scene)) continue;
		if (changesOf(choice.plan).length > 0) return choice;
		newest ??= {
			snapshot,
			choice
		};
	}
	return newest?.choice ?? (backup && ofSnapshot(backup, scene));
}
async function hasRun({ call, session = "", project }, { files, refs }, { data, env }) {
	if (call === void 0 || require_cli.readActivity(data, session).some((act) => act.call === call && act.isEnd)) return true;
	const root = require_root.findRoot(project);
	if (refs.length > 0 || files.some(({ exists }) => !exists)) return true;
	if (root === void 0 || files.length === 0) return false;
	const changed = new Set((await require_src$3.status({
		root,
		env
	})).entries.map(({ path }) => `${root}/${path}`));
	return files.every(({ path }) => require_cli.isInside(path, root) && !changed.has(path));
}
function byId(id, scene) {
	for (const checkpoint of id.startsWith("turn-") ? turnsOf(scene.data, rootOf(scene)) : []) if (turnId(checkpoint) === id) return ofTurn(checkpoint, scene);
	for (const snapshot of require_src$3.snapshots(scene.data)) if (snapshot.id === id) return ofSnapshot(snapshot, scene);
	throw new Error(`There is no snapshot "${id}". See them with: pawl undo --list --all`);
}
async function lastTurn(scene) {
	const root = rootOf(scene);
	const [own, ownEarlier] = turnsOf(scene.data, root, scene.session);
	const [last, earlier] = own ? [own, ownEarlier] : turnsOf(scene.data, root);
	if (!last) throw new Error(`There is no checkpoint of ${root}. One is taken at each prompt, while the guard is on.`);
	const before = earlier ? ` To go back to an earlier prompt (${require_words.localTime(earlier.at)}): undo ${turnId(earlier)}` : "";
	return {
		...await ofTurn(last, scene),
		hint: `Folders that git ignores are not in a checkpoint.${before}`
	};
}
async function ofSnapshot(snapshot, { data, env }) {
	const { id, command, at, project, isBackup } = snapshot;
	return {
		id,
		project,
		title: `${isBackup ? "after" : "before"} "${command}" (${require_words.localTime(at)}, id ${id})`,
		plan: await require_src$3.planSnapshot(data, env, snapshot)
	};
}
async function ofTurn(checkpoint, { data, env }) {
	const id = turnId(checkpoint);
	return {
		id,
		project: checkpoint.root,
		title: `at your prompt (${require_words.localTime(checkpoint.at)}, id ${id})`,
		plan: await require_src$3.planCheckpoint(data, env, checkpoint)
	};
}
function listing(scene, all) {
	const rows = [...all ? require_src$3.snapshots(scene.data) : snapshotsOf(scene)].map(({ id, at, project, command, files, refs, isBackup = false }) => ({
		id,
		at,
		project,
		command,
		files: files.length,
		refs: refs.length,
		backup: isBackup
	}));
	const lines = rows.map(({ id, at, project, command, files, refs, backup }) => {
		const size = files > 0 || refs === 0 ? `${files} ${files === 1 ? "file" : "files"}` : "commits";
		return `${id}  ${require_words.localTime(at)}  ${size.padStart(9)}  ${backup ? "after " : ""}${command}${all ? `  (${project})` : ""}`;
	});
	const turns = [...turnsOf(scene.data, rootOf(scene))].map((turn) => ({
		id: turnId(turn),
		at: new Date(turn.at).toISOString()
	}));
	const prompts = turns.slice(0, 5).map(({ id, at }) => `${id} ${require_words.localTime(at)}  as the files were at a prompt`);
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
	explain,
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
			].filter(Boolean).length > 1) throw new require_cli.UsageError("Give only one of an id, --turn and --list.");
			const scene = await sceneOf(context, context.env.CLAUDE_CODE_SESSION_ID);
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
			const before = await require_src$3.restore(scene.data, scene.env, choice.plan, description).catch((error) => {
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
exports.escapeWildcards = escapeWildcards;
exports.hasWildcard = hasWildcard;
exports.idOf = idOf;
exports.safePattern = safePattern;
exports.subjectOf = subjectOf;
exports.verdictOf = verdictOf;
exports.wildcard = wildcard;
exports.withoutEscapes = withoutEscapes;
