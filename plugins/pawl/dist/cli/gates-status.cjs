"use strict";
const require_src = require("./git.cjs");
const require_jobs = require("./gates-jobs.cjs");
const require_settings = require("./gates-settings.cjs");
const require_turn = require("./gates-turn.cjs");
// packages/features/gates/src/status.ts
const DECISIVE = [
	"command",
	"prompt",
	"if_changed",
	"dirs_with",
	"when"
];
async function status(context) {
	const { enabled, checks } = require_settings.settingsOf(context.config, context.env);
	if (!enabled) return {
		isOn: false,
		detail: ""
	};
	const site = require_turn.siteHere(context);
	const tree = await require_src.treeOf(await require_src.takeCheckpoint(context.data, site), site.env);
	const applies = (check) => !check.detected || typeof require_jobs.jobsOf(check, [...tree.keys()], tree, site) !== "string";
	return {
		isOn: true,
		detail: checks.filter((check) => check.enabled !== false && applies(check)).map(({ name, detected }) => detected ? `${name} (detected)` : name).join(", ") || "no check is configured or detected, so nothing is checked"
	};
}
function loosened(team, { config }) {
	const [theirs, own] = [require_settings.settingsOf(team, {}), require_settings.settingsOf(config, {})];
	if (!theirs.enabled) return [];
	if (!own.enabled) return ["the gates are off"];
	const missing = (check) => !own.checks.some(({ name, preset }) => name === check.name || preset === check.name);
	return [...theirs.checks.flatMap((check) => {
		const mine = own.checks.find(({ name }) => name === check.name);
		if (check.enabled === false || !mine) return [];
		if (mine.enabled === false) return [`gates.checks.${check.name} is off`];
		return DECISIVE.filter((key) => String(mine[key]) !== String(check[key])).map((key) => `gates.checks.${check.name}.${key} is not the team's`);
	}), ...theirs.checks.some(missing) ? ["the project's linters and type checkers are no longer detected"] : []];
}
exports.loosened = loosened;
exports.status = status;
