({
"./gates-claims-settle.cjs": function (exports, require, module, __filename) {
"use strict";
let node_fs = require("node:fs");
const require_hook = require("./main.cjs");
const require_src = require("./git.cjs");
const require_baselines = require("./gates-baselines.cjs");
const require_gate = require("./gates-gate.cjs");
const require_stop = require("./gates-hooks-stop.cjs");
const require_turn = require("./gates-turn.cjs");
const require_held = require("./gates-claims-held.cjs");
// packages/features/gates/src/claims/settle.ts
const BUDGET_MS = 6e4;
async function settleAtStop(event, context) {
	const { data } = context;
	const turn = require_turn.readTurn(data, event.session_id);
	if (require_stop.isWaitingForWriter(event, turn, data)) return;
	const checks = require_gate.asSeen(context.recorded.filter((entry) => entry.type === "check"));
	await settle(require_held.allHeld(data).filter(({ session = event.session_id }) => session === event.session_id), context, {
		settings: require_turn.settingsFor(turn, context),
		trustFailuresAfter: require_hook.lastActivity(data, event.session_id),
		turn: {
			at: turn.at,
			checks,
			onlyRead: require_stop.hasOnlyRead(event, turn, data)
		}
	});
}
async function settle(waiting, context, occasion) {
	const { data, env } = context;
	const deadline = Date.now() + BUDGET_MS;
	const sites = require_turn.sitesOf(context);
	for (const root of new Set(waiting.map((held) => held.root))) {
		const site = require_turn.sitesOf({
			...context,
			cwd: root
		}).find((each) => each.root === root);
		const isHere = sites.some((each) => each.root === root);
		const here = waiting.filter((held) => held.root === root && (site || held.session !== void 0)).map((held) => ({
			held,
			claimed: require_src.kept(data, require_held.slotsOf(held.claim.task).claimed, root)
		}));
		const now = site && await require_src.takeCheckpoint(data, site, here.at(-1)?.claimed);
		for (const { held, claimed } of here) {
			const { claim } = held;
			const isOnDisk = claimed !== void 0 && now !== void 0 && require_turn.pathsOf(await require_src.changesBetween(claimed, now, env)).length === 0;
			if (!occasion.turn && !(isHere && isOnDisk && claim.outcome === "success")) continue;
			const previous = here.findLast((other) => other.held !== held && other.held.session === held.session && other.held.claim.ended_at <= claim.started_at);
			const work = site && claimed && {
				site,
				held,
				claimed,
				isOnDisk,
				isHere,
				previous: previous?.claimed,
				isLate: Date.now() > deadline
			};
			const checks = withOthers(work && claim.outcome === "success" ? await judge(work, occasion, context) : [], held, data);
			const isFirst = require_hook.ifMissing(() => (0, node_fs.unlinkSync)(require_held.heldFile(data, claim.task)) ?? true);
			for (const slot of Object.values(require_held.slotsOf(claim.task))) require_src.forget(data, slot, root);
			if (!isFirst || claim.outcome !== "success" || !checks.some(require_gate.hasRun)) continue;
			const verdict = checks.some(({ outcome }) => outcome === "failed") ? "contradicted" : "confirmed";
			await context.record("tasks", {
				type: "evidence",
				...claim,
				verdict,
				checks
			});
		}
	}
}
function withOthers(found, { claim, session, content }, data) {
	const others = require_gate.gatesSeen(data, session).filter((seen) => seen.content === content && seen.at >= Date.parse(claim.started_at)).filter(({ when, at }) => when !== "stop" || at <= Date.parse(claim.ended_at)).flatMap(({ checks }) => checks.filter(require_gate.hasRun));
	const all = [...found, ...others];
	return all.filter((each, index) => all.findIndex(({ check, folder }) => check === each.check && folder === each.folder) === index);
}
async function judge({ site, held, claimed, isOnDisk, isHere, previous, isLate }, { settings, trustFailuresAfter, turn }, context) {
	const { data, env } = context;
	const isThisTurn = turn !== void 0 && isHere && !held.isInherited && Date.parse(held.claim.ended_at) >= turn.at;
	if (isThisTurn && turn.onlyRead) return [];
	const followsOn = previous && (held.claim.task_type === "research" || require_turn.pathsOf(await require_src.changesBetween(previous, claimed, env)).length > 0);
	if (isThisTurn && isOnDisk && !followsOn) return turn.checks;
	const before = followsOn ? previous : require_src.kept(data, require_held.slotsOf(held.claim.task).before, site.root);
	const { baselines, changes } = await require_baselines.workSince(before, claimed, held.since, env);
	if (isLate || !settings.enabled || require_turn.pathsOf(changes).length === 0) return [];
	const results = await require_gate.runGate({
		site,
		when: "stop",
		settings,
		checks: settings.checks.filter(({ when }) => when.includes("stop")),
		now: claimed,
		isOffDisk: !isOnDisk,
		changed: require_turn.pathsOf(changes),
		trustFailuresAfter,
		history: async () => ({ baselines: await Promise.all(baselines.map((baseline) => require_baselines.stateOf(baseline, env))) })
	}, {
		...context,
		session: void 0,
		record: async () => {}
	});
	return require_gate.asSeen(results);
}
exports.settleAtStop = settleAtStop;
},
});
