"use strict";
const require_server = require("../server.cjs");
// packages/features/team/src/schema.ts
const text = require_server.string().check(require_server._minLength(1));
const quoted = require_server.union([require_server.number().check(require_server.refine(() => false, "quotes around it")), text]);
const schema = require_server.partial(require_server.strictObject({
	from: require_server.described(text, "Where the team's rules are: a folder, a git URL, or owner/repo on GitHub."),
	ref: require_server.described(quoted, "The tag, branch or commit to take them from."),
	path: require_server.described(text, "Their folder in it. By default rules/ or .claude/rules/, and else its root."),
	agents_md: require_server.described(require_server.boolean(), "Copy the rules into AGENTS.md too."),
	cursor: require_server.described(require_server.boolean(), "Copy the rules into .cursor/rules/ too."),
	versions: require_server.described(require_server.record(require_server.string(), quoted), "By plugin, the version that everyone should have.")
}));
exports.schema = schema;
