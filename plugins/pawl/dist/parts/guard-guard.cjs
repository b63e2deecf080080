"use strict";
const require_plugin = require("./pawl-plugin.cjs");
const require_src = require("./hooks.cjs");
const require_judge = require("./guard-judge.cjs");
// packages/features/guard/src/guard.ts
async function guardCall(event, context) {
	if (!require_src.isTool(event, "Bash") || require_plugin.section(context.config, "guard").enabled === false) return {};
	const input = event.tool_input.command;
	const { verdict, reason, rules } = await require_judge.judge(input, context);
	if (verdict === "pass") return {};
	if (await context.claim()) await context.record("hooks", {
		type: "verdict",
		verdict,
		tool: "Bash",
		input,
		rules,
		reason
	});
	return verdict === "deny" ? { deny: reason } : { ask: reason };
}
exports.guardCall = guardCall;
