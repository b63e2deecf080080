"use strict";
const require_server = require("../server.cjs");
const require_js_yaml = require("./js-yaml.cjs");
// packages/base/config/src/mistakes.ts
const TYPE_NAMES = {
	object: "keys and values",
	record: "keys and values",
	array: "a list",
	string: "a text",
	boolean: "true or false",
	number: "a number",
	int: "a whole number"
};
function mistakesOf(issue, above = []) {
	const path = [...above, ...issue.path];
	if (issue.code === "unrecognized_keys") {
		const valid = JSON.parse(issue.message);
		return issue.keys.map((key) => ({
			path: [...path, key],
			message: `unknown key. ${suggest(key, valid)}`
		}));
	}
	if (issue.code === "invalid_union") {
		const isWrongType = ([first]) => first?.code === "invalid_type" && !first.path.length;
		const branch = issue.errors.find((issues) => !isWrongType(issues)) ?? issue.errors.at(-1);
		if (branch) return branch.flatMap((inner) => mistakesOf(inner, path));
	}
	if (issue.code === "custom") return [{
		path,
		message: `expected ${issue.message}.`
	}];
	const close = issue.code === "invalid_value" && closest(String(issue.input), issue.values.map(String));
	const advice = close ? ` Did you mean "${close}"?` : "";
	return [{
		path,
		message: `expected ${expectation(issue)}, but found ${describe(issue.input)}.${advice}`
	}];
}
function expectation(issue) {
	if (issue.code === "invalid_type") return TYPE_NAMES[issue.expected] ?? issue.expected;
	if (issue.code === "invalid_value") return `one of ${issue.values.join(", ")}`;
	if (issue.code === "too_small" && issue.origin === "string") return "a text that is not empty";
	if (issue.code === "too_small") return `${issue.inclusive ? "at least" : "more than"} ${issue.minimum}`;
	if (issue.code === "too_big") return `at most ${issue.maximum}${issue.origin === "string" ? " characters" : ""}`;
	return issue.message;
}
function describe(value) {
	if (value === void 0) return "nothing";
	if (Array.isArray(value)) return "a list";
	if (require_server.isMapping(value)) return "keys and values";
	const text = JSON.stringify(value);
	return text.length > 40 ? `${text.slice(0, 39)}\u2026` : text;
}
function suggest(key, valid) {
	const close = closest(key, valid);
	if (close) return `Did you mean "${close}"?`;
	const shown = valid.filter((name) => !name.startsWith("$"));
	return `Expected one of ${shown.slice(0, 12).join(", ")}${shown.length > 12 ? ", \u2026" : "."}`;
}
function closest(word, candidates) {
	const typed = word.slice(0, 64).toLowerCase();
	const [best] = candidates.map((candidate) => ({
		candidate,
		edits: distance(typed, candidate.toLowerCase())
	})).sort((a, b) => a.edits - b.edits);
	return best && best.edits <= Math.max(2, best.candidate.length / 3) ? best.candidate : void 0;
}
function distance(from, to) {
	let row = Array.from({ length: to.length + 1 }, (_, index) => index);
	for (let i = 0; i < from.length; i++) {
		const next = [i + 1];
		for (let j = 0; j < to.length; j++) {
			const [diagonal = 0, above = 0, left = 0] = [
				row[j],
				row[j + 1],
				next[j]
			];
			next.push(Math.min(diagonal + (from[i] === to[j] ? 0 : 1), above + 1, left + 1));
		}
		row = next;
	}
	return row.at(-1) ?? 0;
}
// packages/base/config/src/check.ts
const MOST_PROBLEMS = 20;
const MOST_ROUNDS = 10;
const MOST_VALUES = 2e5;
function checkDocument(document, schema) {
	if (document.problems.length > 0) return { problems: document.problems };
	const mistakes = [];
	const root = { value: tidy(document.value ?? {}, [], mistakes, { left: MOST_VALUES }) };
	let result;
	for (let round = 0;; round++) {
		result = schema.safeParse(root.value, {
			reportInput: true,
			error: keepKeys
		});
		if (result.success) break;
		const found = result.error.issues.flatMap((issue) => mistakesOf(issue));
		if (round === 0) mistakes.push(...found);
		if (round === MOST_ROUNDS || found.some(({ path }) => path.length === 0)) break;
		for (const { path } of found) leaveOut(root, ["value", ...path]);
		root.value = tidy(root.value, [], [], { left: MOST_VALUES });
	}
	const problems = mistakes.slice(0, MOST_PROBLEMS).map(({ path, message }) => ({
		file: document.file,
		line: document.lineOf(path),
		message: path.length > 0 ? `${path.join(".")}: ${message}` : message
	}));
	return {
		value: result.data,
		problems: problems.sort((a, b) => a.line - b.line)
	};
}
const keepKeys = (issue) => {
	if (issue.code !== "unrecognized_keys") return void 0;
	return JSON.stringify(Object.keys(issue.inst.shape));
};
function tidy(value, path, mistakes, budget) {
	if (budget.left-- === 0 || path.length > 100) throw new Error("its aliases expand to too many values");
	if (typeof value === "string" && value.includes("\ufffd")) {
		mistakes.push({
			path,
			message: "expected UTF-8 or UTF-16 text; save the file as UTF-8"
		});
		return null;
	}
	if (Array.isArray(value)) return value.map((item, index) => tidy(item, [...path, index], mistakes, budget)).filter((item) => item !== null);
	if (!require_server.isMapping(value)) return value;
	const entries = Object.entries(value).map(([key, item]) => [key, tidy(item, [...path, key], mistakes, budget)]);
	return Object.fromEntries(entries.filter(([, item]) => item !== null));
}
function leaveOut(root, path) {
	const key = path.at(-1);
	const holder = path.slice(0, -1).reduce((value, step) => Object(value)[step], root);
	if (typeof holder !== "object" || holder === null) return;
	if (Object.hasOwn(holder, key)) Object.defineProperty(holder, key, { value: null });
	else leaveOut(root, path.slice(0, -1));
}
// packages/base/config/src/shapes.ts
const CONNECTOR_SECTIONS = [
	"links",
	"db",
	"api"
];
function fileSchema(sections) {
	return require_server.partial(require_server.strictObject({
		$schema: require_server.string(),
		strict: described(require_server.boolean(), "When pawl itself fails, ask before the call goes on."),
		...Object.fromEntries(CONNECTOR_SECTIONS.map((name) => [name, require_server.unknown()])),
		...sections
	}));
}
function listOf(item) {
	const asList = (value) => Array.isArray(value) ? value : [value];
	return require_server.pipe(require_server.union([require_server.array(item), item]), require_server.transform(asList));
}
function described(schema, description) {
	return schema.check(require_server.describe(description));
}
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
Object.defineProperty(exports, "checkDocument", {
	enumerable: true,
	get: function() {
		return checkDocument;
	}
});
Object.defineProperty(exports, "described", {
	enumerable: true,
	get: function() {
		return described;
	}
});
Object.defineProperty(exports, "fileSchema", {
	enumerable: true,
	get: function() {
		return fileSchema;
	}
});
Object.defineProperty(exports, "listOf", {
	enumerable: true,
	get: function() {
		return listOf;
	}
});
Object.defineProperty(exports, "parseYaml", {
	enumerable: true,
	get: function() {
		return parseYaml;
	}
});
