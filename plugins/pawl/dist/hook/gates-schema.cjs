"use strict";
require("./config-schema.cjs");
const require_yaml = require("./config-yaml.cjs");
// packages/features/gates/src/schema.ts
const check = require_yaml.partial(require_yaml.strictObject({
	command: require_yaml.described(require_yaml.string().check(require_yaml._minLength(1)), "A shell command that exits with 0 when all is well."),
	if_changed: require_yaml.described(require_yaml.listOf(require_yaml.string()), "Run only when a file that matches one of these globs has changed."),
	enabled: require_yaml.boolean()
}));
const schema = require_yaml.partial(require_yaml.strictObject({
	enabled: require_yaml.boolean(),
	checks: require_yaml.record(require_yaml.string(), check)
}));
exports.schema = schema;
