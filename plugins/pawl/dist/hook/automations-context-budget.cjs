({
"./automations-context-budget.cjs": function (exports, require, module, __filename) {
"use strict";
const require_hook = require("./main.cjs");
const require_src = require("./secrets.cjs");
// packages/features/automations/src/context/budget.ts
const CUT = "\n[cut]";
function fit(parts, budget) {
	const texts = parts.map(({ title, body }) => require_hook.plain(require_src.redact(`${title}\n${body.slice(0, budget + 2e4)}`)).trimEnd());
	const shares = new Map();
	let room = budget;
	for (const [index, text] of [...texts.entries()].sort(([, a], [, b]) => a.length - b.length)) {
		const share = Math.min(text.length + 2, Math.floor(room / (texts.length - shares.size)));
		shares.set(index, share - 2);
		room -= share;
	}
	return texts.map((text, index) => cut(text, shares.get(index) ?? 0)).filter(Boolean).join("\n\n");
}
function cut(text, length) {
	if (text.length <= length) return text;
	const start = text.slice(0, Math.max(length - 6, 0));
	const lineEnd = start.lastIndexOf("\n");
	return start && (lineEnd > start.length * .7 ? start.slice(0, lineEnd) : start.replace(/[\ud800-\udbff]$/, "")) + CUT;
}
Object.defineProperty(exports, "fit", {
	enumerable: true,
	get: function() {
		return fit;
	}
});
},
});
