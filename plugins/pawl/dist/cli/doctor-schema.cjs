"use strict";
require("./config-schema.cjs");
const require_external = require("./zod.cjs");
const require_yaml = require("./config-yaml.cjs");
const require_rules = require("./doctor-rules.cjs");
// packages/features/doctor/src/schema.ts
const rule = require_external._enum(Object.keys(require_rules.RULES));
const silence = require_external.union([require_external.partial(require_external.strictObject({
	rule: require_yaml.listOf(rule),
	path: require_yaml.listOf(require_external.string())
})), rule]);
const schema = require_external.partial(require_external.strictObject({
	enabled: require_external.boolean(),
	ignore: require_yaml.described(require_yaml.listOf(silence), "Findings to leave out: a rule, or a rule and globs, or only globs.")
}));
exports.schema = schema;
