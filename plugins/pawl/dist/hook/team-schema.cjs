({
"./team-schema.cjs": function (exports, require, module, __filename) {
"use strict";
require("./config-schema.cjs");
const require_yaml = require("./config-yaml.cjs");
// packages/features/team/src/schema.ts
const text = require_yaml.string().check(require_yaml._minLength(1));
const quoted = require_yaml.union([require_yaml.number().check(require_yaml.refine(() => false, "quotes around it")), text]);
const schema = require_yaml.partial(require_yaml.strictObject({
	from: require_yaml.described(text, "Where the team's rules are: a folder, a git URL, or owner/repo on GitHub."),
	ref: require_yaml.described(quoted, "The tag, branch or commit to take them from."),
	path: require_yaml.described(text, "Their folder in it. By default rules/ or .claude/rules/, and else its root."),
	agents_md: require_yaml.described(require_yaml.boolean(), "Copy the rules into AGENTS.md too."),
	cursor: require_yaml.described(require_yaml.boolean(), "Copy the rules into .cursor/rules/ too."),
	versions: require_yaml.described(require_yaml.record(require_yaml.string(), quoted), "By plugin, the version that everyone should have.")
}));
exports.schema = schema;
},
});
