"use strict";
const require_judge = require("./guard-judge.cjs");
// packages/features/guard/src/explain.ts
const explain = {
	usage: "explain <command>",
	summary: "Say what the guard would do with a shell command, without running it",
	examples: ["pawl explain 'git reset --hard'"],
	async run({ args }, context) {
		const judgement = await require_judge.judge(args.join(" "), context);
		return {
			json: judgement,
			text: `${judgement.verdict}\n${judgement.reason}`.trim()
		};
	}
};
async function explainInClient(event, context) {
	if (event.command_name !== "pawl:explain") return {};
	return { context: `pawl explain: ${JSON.stringify(await require_judge.judge(event.command_args, context))}` };
}
exports.explain = explain;
exports.explainInClient = explainInClient;
