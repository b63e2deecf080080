"use strict";
const require_rolldown_runtime = require("./rolldown-runtime.cjs");
let node_fs = require("node:fs");
let node_path = require("node:path");
const require_src = require("./secrets.cjs");
let node_fs_promises = require("node:fs/promises");
let node_readline = require("node:readline");
// packages/base/journal/src/append.ts
const LONGEST_TEXT = 4e3;
const NEWLINE = 10;
function append(data, stream, entry, now = new Date()) {
	const at = now.toISOString();
	const line = `${JSON.stringify({
		v: 1,
		at,
		...require_src.mapTexts(entry, forStorage)
	})}\n`;
	(0, node_fs.mkdirSync)((0, node_path.join)(data, stream), {
		recursive: true,
		mode: 448
	});
	const file = (0, node_fs.openSync)((0, node_path.join)(data, stream, `${at.slice(0, 7)}.jsonl`), "a+", 384);
	try {
		const bytes = Buffer.from(endsMidLine(file) ? `\n${line}` : line);
		if ((0, node_fs.writeSync)(file, bytes) < bytes.length) throw new Error(`the disk that holds ${data} is full`);
	} finally {
		(0, node_fs.closeSync)(file);
	}
}
function forStorage(text) {
	const redacted = require_src.redactForRecord(text.slice(0, 24e3));
	return redacted.length > LONGEST_TEXT ? `${redacted.slice(0, LONGEST_TEXT)}\u2026` : redacted;
}
function endsMidLine(file) {
	const { size } = (0, node_fs.fstatSync)(file);
	const last = Buffer.alloc(1);
	return size > 0 && (0, node_fs.readSync)(file, last, 0, 1, size - 1) === 1 && last[0] !== NEWLINE;
}
// packages/base/journal/src/read.ts
async function* readJournal(data, stream, since = new Date(0)) {
	const from = since.toISOString();
	for (const month of await months((0, node_path.join)(data, stream))) {
		if (month.slice(0, 7) < from.slice(0, 7)) continue;
		for await (const line of (0, node_readline.createInterface)({ input: (0, node_fs.createReadStream)((0, node_path.join)(data, stream, month)) })) {
			const record = parse(line) ?? parse(line.slice(line.lastIndexOf("{\"v\":")));
			if (record && record.at >= from) yield record;
		}
	}
}
async function months(folder) {
	try {
		return (await (0, node_fs_promises.readdir)(folder)).filter((name) => /^\d{4}-\d\d\.jsonl$/.test(name)).sort();
	} catch (error) {
		if (error.code === "ENOENT") return [];
		throw error;
	}
}
function parse(line) {
	try {
		const record = JSON.parse(line);
		return record?.v === 1 && typeof record.at === "string" ? record : void 0;
	} catch {
		return;
	}
}
// packages/base/journal/src/index.ts
var src_exports = require_rolldown_runtime.__exportAll({ append: () => append });
Object.defineProperty(exports, "readJournal", {
	enumerable: true,
	get: function() {
		return readJournal;
	}
});
Object.defineProperty(exports, "src_exports", {
	enumerable: true,
	get: function() {
		return src_exports;
	}
});
