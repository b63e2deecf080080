"use strict";
const require_server = require("../server.cjs");
const require_scene = require("./guard-scene.cjs");
// packages/features/guard/src/guard.ts
async function guardCall(call, event, context) {
	const scene = await require_scene.sceneOf(context, event.session_id);
	if (event.hook_event_name === "PreToolUse" && require_server.isWatched(event)) scene.watchedCall = event.tool_use_id;
	const judgement = await require_scene.judge(call, scene);
	if (judgement.verdict === "pass" && !judgement.reliesOnEarlierStep) return {};
	return (await Promise.resolve().then(() => require("./guard-act.cjs")).then((n) => n.act_exports)).act(call, judgement, scene, context);
}
async function guardSkillShell(event, context) {
	const { deny, ask, message } = await guardCall(event, event, context);
	return {
		deny: deny ?? ask,
		message
	};
}
async function guardSlashCommand(event, context) {
	if (event.command_name === "pawl:explain") return (await Promise.resolve().then(() => require("./guard-commands-explain.cjs"))).explainInClient(event, context);
	const { deny } = await guardCall({
		tool_name: "Skill",
		tool_input: { skill: event.command_name }
	}, event, context);
	return { block: deny };
}
exports.guardCall = guardCall;
exports.guardSkillShell = guardSkillShell;
exports.guardSlashCommand = guardSlashCommand;
