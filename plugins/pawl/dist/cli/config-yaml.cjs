"use strict";
const require_js_yaml = require("./js-yaml.cjs");
// packages/base/config/src/yaml.ts
const OPTIONS = {
	schema: require_js_yaml.CORE_SCHEMA.withTags(require_js_yaml.mergeTag),
	maxAliases: 100
};
function parseYaml(source, file) {
	try {
		const events = require_js_yaml.parseEvents(source, {});
		const [value, ...others] = require_js_yaml.constructFromEvents(events, {
			source,
			...OPTIONS
		}).filter((each) => each !== null);
		if (others.length > 0) throw new Error("expected one YAML document, but \"---\" starts a second");
		return {
			file,
			value,
			lineOf: locator(source, events),
			problems: []
		};
	} catch (error) {
		const [line, message] = error instanceof require_js_yaml.YAMLException ? [(error.mark?.line ?? 0) + 1, error.reason] : [1, error.message];
		return {
			file,
			value: void 0,
			lineOf: () => 1,
			problems: [{
				file,
				line,
				message: `${withHint(message, source, line)}. None of this file is used.`
			}]
		};
	}
}
function withHint(message, source, line) {
	const unquoted = /(?:[:,-]\s+|\[\s*)([*!][^\s,\]]*)/.exec(source.split("\n")[line - 1] ?? "")?.[1];
	return unquoted && /alias|tag/.test(message) ? `expected quotes around "${unquoted}" (${message})` : message;
}
function locator(source, events) {
	const offsets = new Map();
	const open = [];
	for (const event of events) if (event.type === require_js_yaml.EVENT_ID.DOCUMENT) open.push(void 0);
	else if (event.type === require_js_yaml.EVENT_ID.POP) open.pop();
	else {
		const parent = open.at(-1);
		const isKey = parent?.isMapping && parent.count % 2 === 0;
		if (parent && isKey) parent.key = event.type === require_js_yaml.EVENT_ID.SCALAR ? require_js_yaml.getScalarValue(source, event) : "";
		const path = parent ? [...parent.path, parent.isMapping ? parent.key : parent.count] : [];
		const offset = "start" in event ? event.start : "valueStart" in event ? event.valueStart : event.anchorStart;
		if (!offsets.has(path.join("\0"))) offsets.set(path.join("\0"), offset);
		if (parent) parent.count++;
		if ("start" in event) open.push({
			path,
			isMapping: event.type === require_js_yaml.EVENT_ID.MAPPING,
			count: 0,
			key: ""
		});
	}
	return function lineOf(path) {
		const offset = offsets.get(path.join("\0")) ?? -1;
		if (offset < 0) return path.length > 0 ? lineOf(path.slice(0, -1)) : 1;
		return source.slice(0, offset).split("\n").length;
	};
}
Object.defineProperty(exports, "parseYaml", {
	enumerable: true,
	get: function() {
		return parseYaml;
	}
});
