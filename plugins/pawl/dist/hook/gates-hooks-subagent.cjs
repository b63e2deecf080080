({
"./gates-hooks-subagent.cjs": function (exports, require, module, __filename) {
"use strict";
const require_hook = require("./main.cjs");
const require_src = require("./git.cjs");
let node_path = require("node:path");
const require_baselines = require("./gates-baselines.cjs");
const require_turn = require("./gates-turn.cjs");
// packages/features/gates/src/attribution.ts
function unseenActs(agent, transcript, since) {
	const text = require_hook.attempt(() => require_hook.readText(String(transcript)));
	return text && !/"name": ?"(Write|Edit|NotebookEdit|Bash|Monitor|mcp__)/.test(text) ? [] : [{
		at: since,
		agent,
		call: agent,
		reach: "any",
		names: []
	}];
}
function changesBy(agent, changes, acts, where) {
	const spells = require_hook.spellsOf(acts, where.since);
	const isOurs = (spell) => spell.agent === agent;
	return changes.filter(({ path }) => {
		const file = (0, node_path.join)(where.root, path);
		const writers = spells.filter(({ reach, names }) => reach === "file" && names.includes(file));
		if (writers.length > 0) return writers.some(isOurs);
		const changed = require_hook.look(require_hook.nearest(file, (each) => require_hook.look(each) !== void 0) ?? file)?.ctimeMs ?? 0;
		const running = require_hook.spellsAt(spells, file, changed);
		const naming = running.filter(({ names }) => names.includes((0, node_path.basename)(path)));
		const suspects = naming.length > 0 ? naming : running;
		return suspects.length > 0 && suspects.every(isOurs);
	});
}
// packages/features/gates/src/hooks/subagent.ts
const isQuick = ({ when, enabled }) => enabled !== false && when.includes("subagent-stop");
const slotOf = ({ agent_id, session_id }) => ({
	label: `agent-${agent_id}`,
	session: session_id
});
async function beginSubagent(event, context) {
	const { data, env } = context;
	const turn = require_turn.readTurn(data, event.session_id);
	const { enabled, checks } = require_turn.settingsFor(turn, context);
	if (!enabled || !checks.some(isQuick)) return;
	const own = {
		v: 1,
		number: 0,
		at: Date.now(),
		marks: {},
		debts: [],
		sendBacks: 0,
		reviews: []
	};
	for (const { root } of require_turn.sitesOf(context)) {
		const previous = require_src.kept(data, {
			label: require_turn.labelsOf(turn.number).start,
			session: event.session_id
		}, root);
		require_src.keep(data, slotOf(event), await require_src.takeCheckpoint(data, {
			root,
			env
		}, previous));
		own.marks[root] = require_src.reflogMark(root);
	}
	require_turn.writeTurn(data, event.session_id, own, event.agent_id);
}
async function checkSubagent(event, context) {
	const { data, env } = context;
	const { session_id: session, agent_id: agent } = event;
	const settings = require_turn.settingsFor(require_turn.readTurn(data, session), context);
	const checks = settings.checks.filter(isQuick);
	if (!settings.enabled || checks.length === 0) return {};
	const own = require_turn.readTurn(data, session, agent);
	const seen = require_hook.readActivity(data, session, own.at);
	const acts = seen.some((act) => act.agent === agent) ? seen : [...seen, ...unseenActs(agent, event.agent_transcript_path, own.at)];
	const mayHaveWritten = acts.some((act) => act.agent === agent && act.reach !== "none");
	const results = [];
	const sites = require_turn.sitesOf(context);
	for (const site of mayHaveWritten ? sites : []) {
		const { root } = site;
		const start = require_src.kept(data, slotOf(event), root);
		const now = await require_src.takeCheckpoint(data, {
			root,
			env
		}, start);
		const changes = changesBy(agent, (await require_baselines.workSince(start, now, {
			at: own.at,
			mark: own.marks[root]
		}, env)).changes, acts, {
			root,
			since: own.at
		}).filter(({ ignored }) => !ignored);
		if (changes.length === 0) continue;
		const { runGate } = await Promise.resolve().then(() => require("./gates-gate.cjs")).then((n) => n.gate_exports);
		const trustFailuresAfter = require_hook.lastActivity(data, session);
		const trial = {
			site,
			when: "subagent-stop",
			settings,
			checks,
			now,
			changed: require_turn.pathsOf(changes),
			trustFailuresAfter
		};
		results.push(...await runGate({
			...trial,
			history: async (tree) => ({ baselines: [require_baselines.without(changes, tree, start ?? now)] })
		}, context));
	}
	const quiet = {
		...context,
		once: async () => false
	};
	const { block, patience } = await (await Promise.resolve().then(() => require("./gates-hooks-send-back.cjs"))).rule(results, own, quiet);
	if (block) require_turn.writeTurn(data, session, {
		...own,
		...patience
	}, agent);
	else for (const { root } of sites) require_src.forget(data, slotOf(event), root);
	return { block };
}
exports.beginSubagent = beginSubagent;
exports.checkSubagent = checkSubagent;
},
});
