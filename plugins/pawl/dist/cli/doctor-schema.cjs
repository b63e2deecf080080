"use strict";
require("./config-schema.cjs");
const require_external = require("./zod.cjs");
const require_shapes = require("./config-shapes.cjs");
const require_rules = require("./doctor-rules.cjs");
// packages/features/doctor/src/schema.ts
const rule = require_external._enum(Object.keys(require_rules.RULES));
const silence = require_external.union([require_external.partial(require_external.strictObject({
	rule: require_shapes.listOf(rule),
	path: require_shapes.listOf(require_external.string())
})), rule]);
const schema = require_external.partial(require_external.strictObject({
	enabled: require_external.boolean(),
	ignore: require_shapes.described(require_shapes.listOf(silence), "Findings to leave out: a rule, or a rule and globs, or only globs.")
}));
exports.schema = schema;
