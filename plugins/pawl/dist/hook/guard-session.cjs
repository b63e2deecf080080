({
"./guard-session.cjs": function (exports, require, module, __filename) {
"use strict";
let node_path = require("node:path");
const require_hook = require("./main.cjs");
const require_src = require("./git.cjs");
const require_root = require("./git-root.cjs");
const require_settings = require("./guard-settings.cjs");
// packages/features/guard/src/session.ts
const MOST_TURNS = 20;
const DAY_MS = 864e5;
async function markPrompt(event, { config, data, env, project, cwd }) {
	if (!require_settings.settingsOf(config).enabled) return;
	const session = event.session_id;
	const isNewTurn = !/^\s*\/(pawl:|undo\b)/.test(event.prompt) && event.source !== "system";
	for (const root of require_root.rootsOf(project, cwd, require_hook.homeFolder(env))) {
		const checkpoint = await require_src.checkpointNow(data, {
			root,
			env
		});
		require_src.keep(data, {
			label: "prompt",
			session
		}, checkpoint);
		const [last] = turnsOf(data, root, session);
		const isSame = last && JSON.stringify({
			...last,
			at: 0
		}) === JSON.stringify({
			...checkpoint,
			at: 0
		});
		if (isNewTurn && !isSame) require_src.keep(data, {
			label: turnId(checkpoint),
			session
		}, checkpoint);
	}
}
function turnsOf(data, root, session) {
	return require_src.keptLike(data, {
		label: "turn-",
		session
	}, root, MOST_TURNS);
}
function turnId({ at }) {
	return `turn-${at.toString(36)}`;
}
function endSession({ config, data }) {
	if (require_hook.look(data) && (require_hook.look((0, node_path.join)(data, "swept"))?.mtimeMs ?? 0) < Date.now() - DAY_MS) tidy(data, require_settings.settingsOf(config));
}
function tidy(data, { snapshots }) {
	require_src.sweep(data, {
		days: snapshots.keep_days,
		bytes: snapshots.keep_mb * 1024 * 1024
	});
	require_hook.replaceFile((0, node_path.join)(data, "swept"), "");
}
exports.endSession = endSession;
exports.markPrompt = markPrompt;
exports.tidy = tidy;
},
});
