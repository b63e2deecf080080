"use strict";
const require_external = require("./zod.cjs");
const require_yaml = require("./config-yaml.cjs");
require("./zod2.cjs");
// packages/features/gates/src/schema.ts
const check = require_external.partial(require_external.strictObject({
	command: require_yaml.described(require_external.string().check(require_external._minLength(1)), "A shell command that exits with 0 when all is well."),
	if_changed: require_yaml.described(require_yaml.listOf(require_external.string()), "Run only when a file that matches one of these globs has changed."),
	enabled: require_external.boolean()
}));
const schema = require_external.partial(require_external.strictObject({
	enabled: require_external.boolean(),
	checks: require_external.record(require_external.string(), check)
}));
exports.schema = schema;
