"use strict";
const require_rolldown_runtime = require("./rolldown-runtime.cjs");
let node_path = require("node:path");
const require_hook = require("./main.cjs");
const require_src = require("./git.cjs");
const require_root = require("./git-root.cjs");
const require_run = require("./shell-run.cjs");
const require_picomatch$1 = require("./picomatch.cjs");
// packages/features/gates/src/turn.ts
var import_picomatch = require_rolldown_runtime.__toESM(require_picomatch$1.require_picomatch(), 1);
const MOST_SEND_BACKS = 3;
async function beginTurn(event, { data, env, project }) {
	if (event.hook_event_name === "SessionStart" && event.source === "compact") return;
	const root = require_root.findRoot(project) ?? project;
	const previous = require_src.kept(data, { label: "prompt" }, root);
	require_src.keep(data, {
		label: "prompt",
		session: event.session_id
	}, await require_src.takeCheckpoint(data, {
		root,
		env
	}, previous));
}
async function checkTurn(event, context) {
	const { data, env, project } = context;
	const settings = require_hook.section(context.config, "gates");
	if (settings.enabled === false || !settings.checks) return {};
	const root = require_root.findRoot(project) ?? project;
	const before = require_src.kept(data, {
		label: "prompt",
		session: event.session_id
	}, root) ?? await require_src.headCheckpoint({
		root,
		env
	});
	const changes = await require_src.changesBetween(before, await require_src.takeCheckpoint(data, {
		root,
		env
	}, before), env);
	const failures = [];
	for (const [name, { command, if_changed = ["**"], enabled }] of Object.entries(settings.checks)) {
		const matches = (0, import_picomatch.default)(if_changed, { dot: true });
		if (!command || enabled === false || !changes.some(({ path, ignored }) => !ignored && matches(path))) continue;
		const started = Date.now();
		const PATH = `${(0, node_path.join)(project, "node_modules/.bin")}:${env.PATH}`;
		const { exitCode, stdout } = await require_run.run("sh", ["-c", `exec 2>&1\n${command}`], {
			cwd: project,
			env: {
				...env,
				PATH,
				CI: "1"
			},
			timeout: 12e4,
			limit: 3e3
		});
		await context.record("hooks", {
			type: "check",
			check: name,
			outcome: exitCode === 0 ? "passed" : "failed",
			milliseconds: Date.now() - started
		});
		if (exitCode !== 0) failures.push(`${name} failed:\n${require_hook.plain(stdout.toString())}`);
	}
	if (failures.length === 0) return {};
	const counter = (0, node_path.join)(data, "turns", `${encodeURIComponent(event.session_id)}.json`);
	const sent = event.stop_hook_active ? require_hook.readJson(counter) ?? 0 : 0;
	if (sent >= MOST_SEND_BACKS) return { message: `The agent stopped with checks still failing.\n${failures.join("\n")}` };
	require_hook.replaceFile(counter, JSON.stringify(sent + 1));
	return { block: failures.join("\n") };
}
exports.beginTurn = beginTurn;
exports.checkTurn = checkTurn;
