"use strict";
let node_util = require("node:util");
const require_js_yaml = require("./js-yaml.cjs");
const require_cli = require("../cli.cjs");
const require_yaml = require("./config-yaml.cjs");
// packages/base/config/src/edit.ts
function setInYaml(source, file, path, value) {
	const { value: before, problems } = require_yaml.parseYaml(source, file);
	if (problems[0]) throw new Error(require_cli.describeProblem(problems[0]).replace("None of this file is used", "It was left as it is"));
	if (before !== void 0 && !require_cli.isMapping(before)) throw new Error(`${file}: expected keys and values. It was left as it is.`);
	const wanted = withValue(before, path, value);
	if ((0, node_util.isDeepStrictEqual)(wanted ?? {}, before ?? {})) return source;
	const result = splice(source, path, wanted);
	const after = require_yaml.parseYaml(result ?? "", file);
	if (result === void 0 || after.problems.length > 0 || !(0, node_util.isDeepStrictEqual)(after.value ?? {}, wanted ?? {})) throw new Error(`${file}: ${path.join(".")} cannot be changed without disturbing the rest. Edit it by hand.`);
	return result;
}
function withValue(holder, [key, ...rest], value) {
	if (key === void 0) return value;
	if (value === void 0 && !(require_cli.isMapping(holder) && Object.hasOwn(holder, key))) return holder;
	const copy = require_cli.isMapping(holder) ? { ...holder } : {};
	copy[key] = withValue(copy[key], rest, value);
	if (copy[key] === void 0) delete copy[key];
	return Object.keys(copy).length > 0 ? copy : void 0;
}
function splice(source, path, wanted) {
	const newline = /\r\n|\r|\n/.exec(source)?.[0] ?? "\n";
	const indent = /^[^\s#].*:.*[\r\n]+( +)[^\s#-]/m.exec(source)?.[1]?.length ?? 2;
	const lineStart = (at) => at - (/[^\r\n]*$/.exec(source.slice(Math.max(0, at - 500), at))?.[0].length ?? 0);
	const lineEnd = (at) => at + (/^[^\r\n]*/.exec(source.slice(at))?.[0].length ?? 0);
	const replace = (from, to, text) => source.slice(0, from) + text + source.slice(to);
	const block = (value, column) => require_js_yaml.dump(value, {
		indent,
		lineWidth: -1
	}).trimEnd().split("\n").map((line) => newline + " ".repeat(column) + line).join("");
	let node = readTree(source);
	if (!node || node.start < 0) return source + (source === "" || /[\r\n]$/.test(source) ? "" : newline) + block(wanted, 0).slice(newline.length) + newline;
	let value = wanted;
	for (const name of path) {
		if (node.kind !== "block mapping") break;
		const column = node.start - lineStart(node.start);
		const index = node.children.findIndex((child, at) => at % 2 === 0 && child.text === name);
		value = require_cli.isMapping(value) ? value[name] : void 0;
		if (index < 0) return replace(lineEnd(endOf(source, node)), lineEnd(endOf(source, node)), block({ [name]: value }, column));
		const [key, inner] = node.children.slice(index);
		const colon = source.indexOf(":", key.end) + 1;
		const end = Math.max(colon, endOf(source, inner));
		if (value === void 0) {
			const [from, to] = [lineStart(key.start), lineEnd(end)];
			const comments = source.slice(from, to).split(/\r\n|\r|\n/).flatMap((line) => commentOf(line) ?? []);
			if (comments.length > 0) return replace(from, to, comments.join(newline));
			return to === source.length ? replace(Math.max(0, from - newline.length), to, "") : replace(from, to + (source.startsWith("\r\n", to) ? 2 : 1), "");
		}
		if (inner.kind === "block mapping" && require_cli.isMapping(value) && name !== path.at(-1)) node = inner;
		else if (inner.kind === "flow" && require_cli.isMapping(value)) {
			node = inner;
			break;
		} else if (require_cli.isMapping(value)) return replace(colon, lineEnd(end), source.slice(end, lineEnd(end)) + block(value, column + indent));
		else return replace(colon, end, ` ${flow(value)}`);
	}
	const old = source.slice(node.start, endOf(source, node));
	if (node.kind !== "flow" || old.split("\n").some(commentOf)) return void 0;
	const text = /^\{\s*"/.test(old) ? JSON.stringify(value ?? {}, void 0, old.includes("\n") ? indent : 0) : flow(value ?? {});
	return replace(node.start, node.start + old.length, text.replaceAll("\n", newline + " ".repeat(node.start - lineStart(node.start))));
}
function flow(value) {
	return require_js_yaml.dump(value, {
		flowLevel: 0,
		lineWidth: -1
	}).trimEnd();
}
function commentOf(line) {
	const [, indent, comment] = /^(\s*)(?:(?:"(?:\\.|[^"\\])*"|'[^']*'|[^"'#]|(?<=\S)["'#])*?\s)??(#.*)/.exec(line) ?? [];
	return comment && `${indent}${comment}`;
}
function endOf(source, node) {
	if (node.kind === "scalar") return source.slice(0, node.end).trimEnd().length + (node.end > 0 && /["']/.test(source[node.end] ?? "") ? 1 : 0);
	if (node.kind !== "flow") {
		const [last, key] = node.children.toReversed();
		return last.start < 0 && key ? source.indexOf(":", key.end) + 1 : endOf(source, last);
	}
	let depth = 0;
	for (const { 0: token, index } of source.slice(node.start).matchAll(/(?<![\w])(?:"(?:\\.|[^"\\])*"|'[^']*')|\s#.*|[[\]{}]/g)) {
		depth += token === "{" || token === "[" ? 1 : token === "}" || token === "]" ? -1 : 0;
		if (depth === 0) return node.start + index + 1;
	}
	return source.length;
}
function readTree(source) {
	const top = {
		start: 0,
		end: 0,
		kind: "block list",
		children: []
	};
	const open = [top];
	for (const event of require_js_yaml.parseEvents(source, {})) {
		const parent = open.at(-1);
		if (event.type === require_js_yaml.EVENT_ID.DOCUMENT) open.push(top);
		else if (event.type === require_js_yaml.EVENT_ID.POP) open.pop();
		else if (event.type === require_js_yaml.EVENT_ID.ALIAS) parent.children.push({
			start: event.anchorStart,
			end: event.anchorEnd,
			kind: "scalar",
			children: []
		});
		else if (event.type === require_js_yaml.EVENT_ID.SCALAR) {
			const text = require_js_yaml.getScalarValue(source, event);
			parent.children.push({
				start: event.valueStart,
				end: Math.max(event.valueEnd, 0),
				kind: "scalar",
				text,
				children: []
			});
		} else {
			const kind = event.style === require_js_yaml.COLLECTION_STYLE.FLOW ? "flow" : event.type === require_js_yaml.EVENT_ID.MAPPING ? "block mapping" : "block list";
			const node = {
				start: event.start,
				end: event.start,
				kind,
				children: []
			};
			parent.children.push(node);
			open.push(node);
		}
	}
	return top.children[0];
}
Object.defineProperty(exports, "setInYaml", {
	enumerable: true,
	get: function() {
		return setInYaml;
	}
});
