"use strict";
const require_server = require("../server.cjs");
const require_rules = require("./guard-rules.cjs");
const require_rule = require("./guard-rules-rule.cjs");
// packages/features/guard/src/schema.ts
const text = require_server.string().check(require_server._minLength(1));
const texts = require_server.listOf(text);
const level = require_server._enum(require_rule.LEVELS);
const amount = require_server.number().check(require_server._positive());
const levels = Object.fromEntries(Object.entries(require_rules.RULES).map(([id, rule]) => [id, require_server.described(level, `${rule.summary}. By default: ${rule.level}.`)]));
const needs = (...keys) => require_server.refine((value) => keys.some((key) => value[key] !== void 0), `at least one of ${keys.join(", ")}`);
const customRule = require_server.strictObject({
	id: text,
	verdict: require_server.optional(require_server.described(level, "By default: ask.")),
	reason: require_server.optional(text),
	program: require_server.optional(texts),
	args: require_server.optional(require_server.described(texts, "Each must match one of the arguments. * matches anything.")),
	path: require_server.optional(texts),
	on: require_server.optional(require_server.described(require_server.listOf(require_server._enum(["read", "write"])), "What happens to the path. By default: write, which includes deleting.")),
	tool: require_server.optional(require_server.described(texts, "Tool names, such as mcp__github__*."))
}).check(needs("program", "path", "tool"));
const exception = require_server.partial(require_server.strictObject({
	rule: require_server.listOf(require_server._enum(Object.keys(require_rules.RULES))),
	command: texts,
	path: texts
})).check(needs("command", "path"));
const requirement = require_server.partial(require_server.strictObject({
	file: text,
	work_item: require_server.described(require_server.literal(true), "An active work item, with its required headings."),
	commands: texts,
	skills: texts
})).check(needs("file", "work_item"), needs("commands", "skills"));
const schema = require_server.partial(require_server.strictObject({
	enabled: require_server.boolean(),
	locked: require_server.described(require_server.boolean(), "In your own file: project files can only tighten the guard."),
	rules: require_server.partial(require_server.strictObject(levels)),
	protected_paths: require_server.described(texts, "Globs that the agent may not write or delete."),
	protected_branches: require_server.described(texts, "Branches to protect, besides main, master and the like."),
	secret_paths: require_server.described(texts, "Globs whose contents may not be shown, besides .env and the like."),
	rebuildable: require_server.described(texts, "Globs that may be deleted in silence."),
	exceptions: require_server.described(require_server.listOf(exception), "What rules let through."),
	custom: require_server.described(require_server.listOf(customRule), "Rules of your own."),
	require: require_server.described(require_server.listOf(requirement), "Files, or a work item, that must exist before certain commands or skills."),
	snapshots: require_server.partial(require_server.strictObject({
		max_mb: require_server.described(amount, "The most that one snapshot may hold. By default: 256."),
		keep_mb: require_server.described(amount, "The most that all may hold. By default: 2048."),
		keep_days: require_server.described(amount, "By default: 30.")
	}))
}));
exports.schema = schema;
