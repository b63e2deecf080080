"use strict";
require("./config-schema.cjs");
const require_external = require("./zod.cjs");
const require_shapes = require("./config-shapes.cjs");
// packages/features/team/src/schema.ts
const text = require_external.string().check(require_external._minLength(1));
const quoted = require_external.union([require_external.number().check(require_external.refine(() => false, "quotes around it")), text]);
const schema = require_external.partial(require_external.strictObject({
	from: require_shapes.described(text, "Where the team's rules are: a folder, a git URL, or owner/repo on GitHub."),
	ref: require_shapes.described(quoted, "The tag, branch or commit to take them from."),
	path: require_shapes.described(text, "Their folder in it. By default rules/ or .claude/rules/, and else its root."),
	agents_md: require_shapes.described(require_external.boolean(), "Copy the rules into AGENTS.md too."),
	cursor: require_shapes.described(require_external.boolean(), "Copy the rules into .cursor/rules/ too."),
	versions: require_shapes.described(require_external.record(require_external.string(), quoted), "By plugin, the version that everyone should have.")
}));
exports.schema = schema;
