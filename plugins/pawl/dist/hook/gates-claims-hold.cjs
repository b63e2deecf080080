({
"./gates-claims-hold.cjs": function (exports, require, module, __filename) {
"use strict";
const require_hook = require("./main.cjs");
const require_src = require("./git.cjs");
const require_turn = require("./gates-turn.cjs");
const require_held = require("./gates-claims-held.cjs");
// packages/features/gates/src/claims/hold.ts
async function holdClaim(claim, startedIn, context) {
	const { data, env, session } = context;
	const root = require_turn.sitesOf(context).at(-1)?.root;
	if (root === void 0 || !require_turn.settingsFor(require_turn.readTurn(data, session ?? ""), context).enabled) return;
	const other = startedIn !== void 0 && startedIn !== session ? require_turn.readTurn(data, startedIn) : void 0;
	const isInherited = other !== void 0 && other.at > 0 && other.end !== "passed";
	const turn = isInherited ? other : require_turn.readTurn(data, session ?? "");
	const label = require_turn.labelsOf((isInherited ? turn.debts[0] : void 0) ?? turn.number).start;
	const before = require_src.kept(data, session === void 0 ? { label: "latest" } : {
		label,
		session: isInherited ? startedIn : session
	}, root);
	const claimed = await require_src.takeCheckpoint(data, {
		root,
		env
	}, before);
	const slots = require_held.slotsOf(claim.task);
	require_src.keep(data, slots.claimed, claimed);
	if (before) require_src.keep(data, slots.before, before);
	const held = {
		v: 1,
		claim,
		root,
		session,
		since: {
			at: turn.at || (before?.at ?? 0),
			mark: turn.marks[root]
		},
		isInherited,
		content: require_src.idOf(await require_src.treeOf(claimed, env))
	};
	require_hook.replaceFile(require_held.heldFile(data, claim.task), JSON.stringify(held));
}
exports.holdClaim = holdClaim;
},
});
