"use strict";
const require_server = require("../server.cjs");
const require_schema = require("./gates-schema.cjs");
// packages/features/gates/src/han.ts
const flag = require_server.optional(require_server.boolean());
const han = require_server.partial(require_server.object({
	hooks: require_server.object({
		enabled: flag,
		cache: flag,
		fail_fast: flag,
		checkpoints: flag
	}),
	plugins: require_server.record(require_server.string(), require_server.partial(require_server.object({
		enabled: require_server.boolean(),
		hooks: require_server.record(require_server.string(), require_server.partial(require_server.object(require_schema.checkFields)))
	})))
}));
const hanSchema = require_server.pipe(han, require_server.transform(({ hooks, plugins = {} }) => {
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
