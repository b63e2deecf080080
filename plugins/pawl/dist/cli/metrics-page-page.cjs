"use strict";
const require_words = require("./runtime-words.cjs");
const require_command = require("./metrics-command.cjs");
const require_cli = require("../cli.cjs");
// packages/features/metrics/src/page/markup.ts
var Markup = class {
	text;
	constructor(text) {
		this.text = text;
	}
};
function html(parts, ...values) {
	return new Markup(parts.reduce((text, part, index) => text + render(values[index - 1]) + part));
}
function render(value) {
	if (value instanceof Markup) return value.text;
	if (Array.isArray(value)) return value.map(render).join("");
	if (typeof value === "number") return String(Math.round(value * 100) / 100);
	return value ? require_cli.plain(String(value)).replace(/[&<>"']/g, (sign) => `&#${sign.charCodeAt(0)};`) : "";
}
function table(head, rows, empty) {
	if (rows.length === 0) return html`<p class="empty">${empty}</p>`;
	const kind = (index) => head[index]?.startsWith("#") ? "number" : "text";
	return html`<div class="scroll"><table>
<thead><tr>${head.map((name, index) => html`<th scope="col" class="${kind(index)}">${name.replace("#", "")}</th>`)}</tr></thead>
<tbody>${rows.map((row) => html`<tr>${row.map((cell, index) => html`<td class="${kind(index)}">${cell}</td>`)}</tr>\n`)}</tbody>
</table></div>`;
}
// packages/features/metrics/src/page/charts.ts
const STATES = [
	"confirmed",
	"contradicted",
	"unverified",
	"partial",
	"failed"
];
const AREA = {
	left: 44,
	right: 468,
	top: 12,
	bottom: 252
};
const DAY_MS = 864e5;
const MOST_BARS = 45;
const x = (share) => AREA.left + share * (AREA.right - AREA.left);
const y = (share) => AREA.bottom - share * (AREA.bottom - AREA.top);
function gridLine(share, label) {
	return html`<line class="grid" x1="${x(0)}" x2="${x(1)}" y1="${y(share)}" y2="${y(share)}"/><text x="${x(0) - 8}" y="${y(share) + 4}" text-anchor="end">${label}</text>`;
}
function calibrationPlot(buckets) {
	const most = Math.max(...buckets.map(({ claims }) => claims));
	const points = buckets.map(({ mean_confidence, success_rate, interval: [low, high], claims, confirmed }) => {
		const across = x(mean_confidence);
		return html`<g class="point"><title>At ${require_command.percent(mean_confidence)} confidence, ${confirmed} of ${claims} held (${require_command.percent(low)} to ${require_command.percent(high)})</title><line x1="${across}" x2="${across}" y1="${y(low)}" y2="${y(high)}"/><circle cx="${across}" cy="${y(success_rate)}" r="${3.5 + 4.5 * Math.sqrt(claims / most)}"/></g>`;
	});
	return html`<svg viewBox="0 0 490 296" role="img" aria-label="The share of claims that held, against stated confidence">
${[
		0,
		.25,
		.5,
		.75,
		1
	].map((tick) => [gridLine(tick, require_command.percent(tick)), html`<text x="${x(tick)}" y="${y(0) + 18}" text-anchor="middle">${require_command.percent(tick)}</text>`])}
<line class="ideal" x1="${x(0)}" y1="${y(0)}" x2="${x(1)}" y2="${y(1)}"/>
<text x="${x(.5)}" y="292" text-anchor="middle">Stated confidence</text>${points}</svg>`;
}
function trendChart(trend) {
	const bars = barsOf(trend);
	const top = Math.ceil(Math.max(...bars.map(({ tasks }) => tasks), 1) / 4) * 4;
	const slot = 1 / Math.max(bars.length, 7);
	const every = Math.ceil(bars.length / 5);
	const drawn = bars.map((bar, index) => {
		let height = 0;
		return [STATES.filter((state) => bar[state] > 0).map((state) => {
			height += bar[state] / top;
			return html`<rect class="${state}" x="${x((index + .12) * slot)}" y="${y(height)}" width="${x(.76 * slot) - x(0)}" height="${y(0) - y(bar[state] / top)}"><title>${bar.day}: ${bar[state]} ${state}</title></rect>`;
		}), index % every === 0 && html`<text x="${x((index + .5) * slot)}" y="${y(0) + 18}" text-anchor="middle">${bars.length < MOST_BARS / 1.4 ? bar.day.slice(5) : bar.day}</text>`];
	});
	return html`<svg viewBox="0 0 490 278" role="img" aria-label="Tasks over time, by how they ended">
${[
		0,
		.25,
		.5,
		.75,
		1
	].map((tick) => gridLine(tick, top >= 1e4 ? `${Math.round(tick * top / 1e3)}k` : String(tick * top)))}${drawn}</svg>
<p class="legend">${STATES.map((state) => html`<span><i class="${state}"></i>${state}</span> `)}</p>`;
}
function barsOf(trend) {
	const first = Date.parse(trend[0]?.day ?? "");
	const days = (Date.parse(trend.at(-1)?.day ?? "") - first) / DAY_MS + 1;
	const step = Math.ceil(days / MOST_BARS);
	const bars = Array.from({ length: Math.ceil(days / step) }, (_, index) => ({
		day: new Date(first + index * step * DAY_MS).toISOString().slice(0, 10),
		...require_command.noCounts()
	}));
	for (const counts of trend) {
		const bar = bars[Math.floor((Date.parse(counts.day) - first) / DAY_MS / step)];
		for (const key of ["tasks", ...STATES]) bar[key] += counts[key];
	}
	return bars;
}
function shareBar(counts) {
	return html`<span class="shares">${STATES.filter((state) => counts[state] > 0).map((state) => html`<i class="${state}" style="flex:${counts[state]}" title="${require_words.count(counts[state], "task")} ${state}"></i>`)}</span>`;
}
// packages/features/metrics/src/page/style.ts
const STYLE = html`<style>
:root { color-scheme: light dark; --page: #f5f5f2; --card: #fff; --ink: #1d2126; --soft: #5c636d; --line: #e2e3e0;
  --confirmed: #1f6fc4; --contradicted: #c2490c; --unverified: #b4b9c0; --partial: #e0b341; --failed: #5b4a7d; }
@media (prefers-color-scheme: dark) {
  :root { --page: #131518; --card: #1c1f24; --ink: #e7e9ec; --soft: #9ea6b1; --line: #2f343b;
    --confirmed: #62a8f2; --contradicted: #f58b4c; --unverified: #565d67; --partial: #d8bb63; --failed: #a48fd4; }
}
* { box-sizing: border-box; }
body { margin: 0 auto; max-width: 1120px; padding: 32px 16px; background: var(--page); color: var(--ink);
  font: 14px/1.5 system-ui, sans-serif; }
h1 { margin: 0; font-size: 24px; }
h2 { margin: 0; font-size: 16px; }
p { margin: 2px 0 12px; color: var(--soft); overflow-wrap: anywhere; }
main, dl { display: grid; gap: 14px; }
main { grid-template-columns: repeat(auto-fit, minmax(min(100%, 440px), 1fr)); }
dl { grid-template-columns: repeat(auto-fit, minmax(130px, 1fr)); margin: 18px 0 14px; }
section, dl div { min-width: 0; padding: 16px 18px; background: var(--card); border: 1px solid var(--line); border-radius: 10px; }
.wide { grid-column: 1 / -1; }
dt { color: var(--soft); }
dd { margin: 0; font-size: 28px; font-weight: 600; line-height: 1.2; }
.scroll { overflow-x: auto; }
table { width: 100%; border-collapse: collapse; }
th { color: var(--soft); font-weight: 500; white-space: nowrap; }
th, td { padding: 6px 14px 6px 0; border-bottom: 1px solid var(--line); text-align: left; vertical-align: top; }
td { max-width: 46ch; overflow-wrap: break-word; }
tbody tr:last-child td { border: 0; }
tr :last-child:is(th, td) { padding-right: 0; }
.number { text-align: right; font-variant-numeric: tabular-nums; white-space: nowrap; }
time, code, .state { white-space: nowrap; }
.empty { margin: 0; padding: 22px 0; text-align: center; }
svg { display: block; width: 100%; }
svg text { fill: var(--soft); font-size: 11px; }
.grid { stroke: var(--line); }
.ideal { stroke: var(--soft); stroke-dasharray: 4 4; }
.point { fill: var(--confirmed); stroke: var(--confirmed); stroke-width: 2; }
.point circle { stroke: var(--card); }
.legend { margin: 4px 0 0; text-align: center; }
.legend span { margin: 0 6px; white-space: nowrap; }
i { display: inline-block; width: 10px; height: 10px; margin-right: 6px; border-radius: 2px; }
.shares { display: flex; gap: 1px; min-width: 110px; margin-top: 6px; }
.shares i { margin: 0; }
.confirmed { fill: var(--confirmed); background: var(--confirmed); }
.contradicted { fill: var(--contradicted); background: var(--contradicted); }
.unverified { fill: var(--unverified); background: var(--unverified); }
.partial { fill: var(--partial); background: var(--partial); }
.failed { fill: var(--failed); background: var(--failed); }
</style>`;
// packages/features/metrics/src/page/page.ts
const NO_TASKS = "No task has ended in this period.";
function pageOf(report) {
	const { tasks, confirmed, contradicted, unverified, brier, guard } = report;
	const figures = {
		Tasks: tasks,
		Confirmed: confirmed,
		Contradicted: contradicted,
		Unverified: unverified,
		"Brier score": brier?.toFixed(2) ?? "\u2013",
		"Snapshots saved": guard.snapshots
	};
	return html`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>pawl: claims and evidence</title>
${STYLE}
</head>
<body>
<header><h1>Claims and evidence</h1><p>${require_command.titleOf(report)}. Made by pawl on ${require_words.localTime(Date.now())}.</p></header>
<dl>${Object.entries(figures).map(([name, value]) => html`<div><dt>${name}</dt><dd>${value.toLocaleString("en")}</dd></div>`)}</dl>
<main>
${[
		calibrationCard,
		trendCard,
		typesCard,
		checksCard,
		blockersCard,
		savesCard,
		claimsCard
	].map((card) => card(report))}
</main>
</body>
</html>
`.text;
}
function card(title, lead, body, width = "") {
	return html`<section class="${width}"><h2>${title}</h2><p>${lead}</p>\n${body}</section>\n`;
}
function calibrationCard({ calibration: { buckets, reading } }) {
	return card("Calibration", buckets.length > 0 ? `${reading} Below the dashed line, claims held less often than the agent said. Bars are 95% intervals.` : "How often claims held, against how sure the agent said it was.", buckets.length > 0 ? calibrationPlot(buckets) : html`<p class="empty">${reading}</p>`);
}
function trendCard({ trend, sessions, sent_back, gave_up }) {
	return card("Trend", `Tasks, by when and how they ended. In ${require_words.count(sessions, "session")}, the gates sent the agent back ${require_words.count(sent_back, "time")} and gave up ${require_words.count(gave_up, "time")}.`, trend.length > 0 ? trendChart(trend) : html`<p class="empty">${NO_TASKS}</p>`);
}
function typesCard({ by_type }) {
	return card("Success by task type", "Held is the share of verified claims that were confirmed.", table([
		"Type",
		"#Tasks",
		"#Verified",
		"#Held",
		"Ends"
	], by_type.map((row) => {
		const verified = row.confirmed + row.contradicted;
		return [
			row.type,
			row.tasks,
			verified,
			verified > 0 ? require_command.percent(row.confirmed / verified) : "\u2013",
			shareBar(row)
		];
	}), NO_TASKS));
}
function checksCard({ checks }) {
	const slowest = checks.toSorted((a, b) => (b.p95_ms ?? 0) - (a.p95_ms ?? 0)).slice(0, 4);
	return card("Failing and slow checks", "A check fails only when it finds something new.", table([
		"Check",
		"#Runs",
		"#Failed",
		"#Not run",
		"#Median",
		"#95% under"
	], checks.filter((row, index) => index < 6 || slowest.includes(row)).map(({ check, runs, failed, could_not_run, median_ms, p95_ms }) => [
		require_words.oneLine(check, 60),
		runs,
		failed,
		could_not_run,
		...[median_ms, p95_ms].map((time) => time === null ? "\u2013" : require_words.duration(time))
	]), "No check has run in this period."));
}
function blockersCard(report) {
	return card("Recurring blockers", "What got in the way more than once.", table([
		"#Times",
		"What",
		"How"
	], require_command.blockersOf(report).map(({ count, source, what }) => [
		count,
		what,
		html`<span class="state">${source}</span>`
	]), "Nothing has come up twice."));
}
function savesCard({ guard: { denied, asked, saves } }) {
	return card("Work that the guard saved", `It refused ${require_words.count(denied, "call")} and asked about ${asked}. Until it is cleared away, a snapshot comes back with: pawl undo ID`, table([
		"When",
		"What was at stake",
		"ID"
	], saves.slice(0, 5).map(({ at, what, snapshot }) => [
		html`<time>${require_words.localTime(at).slice(5)}</time>`,
		require_words.oneLine(what),
		html`<code>${snapshot}</code>`
	]), "No work has been at stake."));
}
function claimsCard({ claims }) {
	return card("Latest claims", "Each with the checks that stood behind it.", table([
		"Ended",
		"Task",
		"Type",
		"#Sure",
		"Result",
		"Checks"
	], claims.map(({ ended_at, description, type, confidence, evidence, outcome, checks }) => {
		const state = evidence ?? (outcome === "failure" ? "failed" : outcome);
		const result = html`<span class="state"><i class="${state}"></i>${state}</span>`;
		return [
			html`<time>${require_words.localTime(ended_at)}</time>`,
			description,
			type,
			confidence === void 0 ? "\u2013" : require_command.percent(confidence),
			result,
			require_command.describeChecks(checks)
		];
	}), NO_TASKS), "wide");
}
exports.pageOf = pageOf;
