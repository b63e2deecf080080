({
"./guard-schema.cjs": function (exports, require, module, __filename) {
"use strict";
require("./config-schema.cjs");
const require_yaml = require("./config-yaml.cjs");
const require_rules = require("./guard-rules.cjs");
const require_rule = require("./guard-rules-rule.cjs");
// packages/features/guard/src/schema.ts
const text = require_yaml.string().check(require_yaml._minLength(1));
const texts = require_yaml.listOf(text);
const level = require_yaml._enum(require_rule.LEVELS);
const amount = require_yaml.number().check(require_yaml._positive());
const levels = Object.fromEntries(Object.entries(require_rules.RULES).map(([id, rule]) => [id, require_yaml.described(level, `${rule.summary}. By default: ${rule.level}.`)]));
const needs = (...keys) => require_yaml.refine((value) => keys.some((key) => value[key] !== void 0), `at least one of ${keys.join(", ")}`);
const customRule = require_yaml.strictObject({
	id: text,
	verdict: require_yaml.optional(require_yaml.described(level, "By default: ask.")),
	reason: require_yaml.optional(text),
	program: require_yaml.optional(texts),
	args: require_yaml.optional(require_yaml.described(texts, "Each must match one of the arguments. * matches anything.")),
	path: require_yaml.optional(texts),
	on: require_yaml.optional(require_yaml.described(require_yaml.listOf(require_yaml._enum(["read", "write"])), "What happens to the path. By default: write, which includes deleting.")),
	tool: require_yaml.optional(require_yaml.described(texts, "Tool names, such as mcp__github__*."))
}).check(needs("program", "path", "tool"));
const exception = require_yaml.partial(require_yaml.strictObject({
	rule: require_yaml.listOf(require_yaml._enum(Object.keys(require_rules.RULES))),
	command: texts,
	path: texts
})).check(needs("command", "path"));
const requirement = require_yaml.partial(require_yaml.strictObject({
	file: text,
	work_item: require_yaml.described(require_yaml.literal(true), "An active work item, with its required headings."),
	commands: texts,
	skills: texts
})).check(needs("file", "work_item"), needs("commands", "skills"));
const schema = require_yaml.partial(require_yaml.strictObject({
	enabled: require_yaml.boolean(),
	locked: require_yaml.described(require_yaml.boolean(), "In your own file: project files can only tighten the guard."),
	rules: require_yaml.partial(require_yaml.strictObject(levels)),
	protected_paths: require_yaml.described(texts, "Globs that the agent may not write or delete."),
	protected_branches: require_yaml.described(texts, "Branches to protect, besides main, master and the like."),
	secret_paths: require_yaml.described(texts, "Globs whose contents may not be shown, besides .env and the like."),
	rebuildable: require_yaml.described(texts, "Globs that may be deleted in silence."),
	exceptions: require_yaml.described(require_yaml.listOf(exception), "What rules let through."),
	custom: require_yaml.described(require_yaml.listOf(customRule), "Rules of your own."),
	require: require_yaml.described(require_yaml.listOf(requirement), "Files, or a work item, that must exist before certain commands or skills."),
	snapshots: require_yaml.partial(require_yaml.strictObject({
		max_mb: require_yaml.described(amount, "The most that one snapshot may hold. By default: 256."),
		keep_mb: require_yaml.described(amount, "The most that all may hold. By default: 2048."),
		keep_days: require_yaml.described(amount, "By default: 30.")
	}))
}));
exports.schema = schema;
},
});
