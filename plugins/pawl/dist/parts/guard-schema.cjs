"use strict";
const require_external = require("./zod.cjs");
require("./zod2.cjs");
// packages/features/guard/src/schema.ts
const level = require_external._enum([
	"off",
	"note",
	"ask",
	"deny"
]);
const schema = require_external.partial(require_external.strictObject({
	enabled: require_external.boolean(),
	locked: require_external.boolean(),
	rules: require_external.partial(require_external.strictObject({ "git.push-protected": level }))
}));
exports.schema = schema;
