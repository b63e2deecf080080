"use strict";
// packages/features/db/src/engine.ts
const CONNECT_MS = 1e4;
function bytesOf(param) {
	const { hex, ...others } = Object(param);
	if (typeof hex !== "string" || Object.keys(others).length > 0) return void 0;
	if (!/^([\da-f]{2})*$/i.test(hex)) throw new Error("A param {hex} takes pairs of the digits 0-9 and a-f.");
	return Buffer.from(hex, "hex");
}
// packages/features/db/src/table.ts
function emptyTable() {
	return {
		columns: [],
		rows: [],
		bytes: 0
	};
}
function addRow(table, raw, { max_rows, max_bytes }) {
	if (table.rows.length >= max_rows) table.stoppedBy = "max_rows";
	if (table.stoppedBy) return false;
	let row = raw.map((value) => toValue(value, max_bytes));
	const sizeOf = () => Buffer.byteLength(JSON.stringify(row));
	let size = sizeOf();
	for (let share = max_bytes / 2; table.rows.length === 0 && size > max_bytes && share >= 16; share /= 2) {
		row = raw.map((value) => toValue(value, Math.floor(share)));
		size = sizeOf();
	}
	if (table.rows.length > 0 && table.bytes + size > max_bytes) table.stoppedBy = "max_bytes";
	if (table.stoppedBy) return false;
	table.hasCutValues ||= row.some((value) => typeof value === "object" && value !== null && "cut" in value);
	table.rows.push(row);
	table.bytes += size;
	return true;
}
function toValue(raw, longest) {
	if (typeof raw === "bigint") return Number.isSafeInteger(Number(raw)) ? Number(raw) : String(raw);
	if (typeof raw === "number") return Number.isFinite(raw) ? raw : String(raw);
	if (typeof raw === "string" && raw.length > longest) return {
		cut: raw.slice(0, longest).replace(/[\ud800-\udbff]$/, ""),
		length: raw.length
	};
	if (!(raw instanceof Uint8Array)) return raw;
	const hex = Buffer.from(raw.subarray(0, longest / 2)).toString("hex");
	return raw.length * 2 > longest ? {
		cut: { hex },
		length: raw.length
	} : { hex };
}
Object.defineProperty(exports, "CONNECT_MS", {
	enumerable: true,
	get: function() {
		return CONNECT_MS;
	}
});
Object.defineProperty(exports, "addRow", {
	enumerable: true,
	get: function() {
		return addRow;
	}
});
Object.defineProperty(exports, "bytesOf", {
	enumerable: true,
	get: function() {
		return bytesOf;
	}
});
Object.defineProperty(exports, "emptyTable", {
	enumerable: true,
	get: function() {
		return emptyTable;
	}
});
