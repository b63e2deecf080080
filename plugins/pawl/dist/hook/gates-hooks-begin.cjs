({
"./gates-hooks-begin.cjs": function (exports, require, module, __filename) {
"use strict";
const require_hook = require("./main.cjs");
const require_src = require("./git.cjs");
const require_turn = require("./gates-turn.cjs");
// packages/features/gates/src/hooks/begin.ts
async function beginTurn(event, context) {
	if (event.hook_event_name === "SessionStart" && event.source === "compact") return;
	const { data, env, config } = context;
	const session = event.session_id;
	const last = require_turn.readTurn(data, session);
	const settings = require_turn.settingsOf(config, env);
	const turn = {
		v: 1,
		number: last.number + 1,
		at: Date.now(),
		settings,
		marks: {},
		debts: [],
		sendBacks: 0,
		reviews: []
	};
	const isOwed = last.end === void 0 ? hasActed(data, session, last) : last.end !== "passed";
	let hasDebt = false;
	for (const { root } of settings.enabled ? require_turn.sitesOf(context) : []) {
		const [start, end] = Object.values(require_turn.labelsOf(last.number)).map((label) => require_src.kept(data, {
			label,
			session
		}, root));
		const now = await require_src.checkpointNow(data, {
			root,
			env
		});
		require_src.keep(data, {
			label: require_turn.labelsOf(turn.number).start,
			session
		}, now);
		turn.marks[root] = require_src.reflogMark(root);
		if (!isOwed || !start) continue;
		const left = last.end && end || now;
		if (left === now) require_src.keep(data, {
			label: require_turn.labelsOf(last.number).end,
			session
		}, now);
		hasDebt ||= require_turn.pathsOf(await require_src.changesBetween(start, left, env)).length > 0;
	}
	turn.debts = last.end === "passed" ? [] : [...last.debts, ...hasDebt ? [last.number] : []].slice(-5);
	turn.isExcused = last.end === "gave-up" || last.isExcused && !hasDebt;
	require_turn.writeTurn(data, session, turn);
	for (const number of [...last.debts, last.number].filter((each) => !turn.debts.includes(each))) for (const root of Object.keys(last.marks)) for (const label of Object.values(require_turn.labelsOf(number))) require_src.forget(data, {
		label,
		session
	}, root);
}
async function cutShort({ session_id: session }, { data, env }) {
	const turn = require_turn.readTurn(data, session);
	if (turn.end === "passed" || turn.end === "gave-up" || !hasActed(data, session, turn)) return;
	const labels = require_turn.labelsOf(turn.number);
	for (const root of Object.keys(turn.marks).filter((each) => require_hook.look(each))) {
		const previous = require_src.kept(data, {
			label: labels.end,
			session
		}, root);
		if (previous && !hasActed(data, session, previous)) continue;
		require_src.keep(data, {
			label: labels.end,
			session
		}, await require_src.takeCheckpoint(data, {
			root,
			env
		}, previous));
	}
	require_turn.writeTurn(data, session, {
		...turn,
		end: "cut"
	});
}
function hasActed(data, session, since) {
	return since.at > 0 && require_hook.lastActivity(data, session) > since.at;
}
exports.beginTurn = beginTurn;
exports.cutShort = cutShort;
},
});
