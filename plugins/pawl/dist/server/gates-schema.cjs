"use strict";
const require_server = require("../server.cjs");
require("./config-schema.cjs");
const require_yaml = require("./config-yaml.cjs");
// packages/features/gates/src/schema.ts
const check = require_server.partial(require_server.strictObject({
	command: require_yaml.described(require_server.string().check(require_server._minLength(1)), "A shell command that exits with 0 when all is well."),
	if_changed: require_yaml.described(require_yaml.listOf(require_server.string()), "Run only when a file that matches one of these globs has changed."),
	enabled: require_server.boolean()
}));
const schema = require_server.partial(require_server.strictObject({
	enabled: require_server.boolean(),
	checks: require_server.record(require_server.string(), check)
}));
exports.schema = schema;
