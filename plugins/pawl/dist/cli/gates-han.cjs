"use strict";
require("./config-shapes.cjs");
const require_external = require("./zod.cjs");
const require_schema = require("./gates-schema.cjs");
// packages/features/gates/src/han.ts
const flag = require_external.optional(require_external.boolean());
const han = require_external.partial(require_external.object({
	hooks: require_external.object({
		enabled: flag,
		cache: flag,
		fail_fast: flag,
		checkpoints: flag
	}),
	plugins: require_external.record(require_external.string(), require_external.partial(require_external.object({
		enabled: require_external.boolean(),
		hooks: require_external.record(require_external.string(), require_external.partial(require_external.object(require_schema.checkFields)))
	})))
}));
const hanSchema = require_external.pipe(han, require_external.transform(({ hooks, plugins = {} }) => {
	const checks = Object.entries(plugins).flatMap(([plugin, { enabled, hooks: own = {} }]) => Object.entries(own).map(([name, check]) => [`${plugin}/${name}`, enabled === false ? {
		...check,
		enabled
	} : check]));
	return { gates: {
		...hooks,
		checks: Object.fromEntries(checks)
	} };
}));
exports.hanSchema = hanSchema;
