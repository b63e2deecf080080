({
"./gates-hooks-send-back.cjs": function (exports, require, module, __filename) {
"use strict";
const require_report = require("./gates-report.cjs");
// packages/features/gates/src/hooks/send-back.ts
const MOST_SEND_BACKS = 3;
async function rule(results, patience, context) {
	const failed = results.filter(({ outcome }) => outcome === "failed");
	const reviews = results.filter(({ review, check }) => review && !patience.reviews.includes(check));
	const notices = await require_report.noticesOf(results, context);
	const isBroken = failed.length > 0;
	const givesUp = isBroken && patience.sendBacks >= MOST_SEND_BACKS;
	if (givesUp) notices.push(`The agent has stopped after ${MOST_SEND_BACKS} tries, and this is still broken:\n${require_report.faultsText(failed, 1200)}`);
	const faults = isBroken && !givesUp ? `Your changes brought new faults. Mend them before you finish.\n\n${require_report.faultsText(failed)}` : "";
	return {
		block: givesUp ? void 0 : [faults, require_report.reviewText(reviews)].filter(Boolean).join("\n\n") || void 0,
		message: notices.join("\n") || void 0,
		isBroken,
		patience: {
			sendBacks: patience.sendBacks + (faults ? 1 : 0),
			reviews: [...patience.reviews, ...reviews.map(({ check }) => check)]
		}
	};
}
function recordStop(results, { block, isBroken }, context) {
	const failed = results.filter(({ outcome }) => outcome === "failed");
	return context.record("sessions", {
		type: "stop",
		end: block ? "sent-back" : isBroken ? "gave-up" : "passed",
		failing: failed.map(require_report.nameOf),
		faults: isBroken ? require_report.faultsText(failed, 1200) : void 0
	});
}
exports.recordStop = recordStop;
exports.rule = rule;
},
});
