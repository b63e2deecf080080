({
"./gates-han.cjs": function (exports, require, module, __filename) {
"use strict";
const require_yaml = require("./config-yaml.cjs");
const require_schema = require("./gates-schema.cjs");
// packages/features/gates/src/han.ts
const flag = require_yaml.optional(require_yaml.boolean());
const han = require_yaml.partial(require_yaml.object({
	hooks: require_yaml.object({
		enabled: flag,
		cache: flag,
		fail_fast: flag,
		checkpoints: flag
	}),
	plugins: require_yaml.record(require_yaml.string(), require_yaml.partial(require_yaml.object({
		enabled: require_yaml.boolean(),
		hooks: require_yaml.record(require_yaml.string(), require_yaml.partial(require_yaml.object(require_schema.checkFields)))
	})))
}));
const hanSchema = require_yaml.pipe(han, require_yaml.transform(({ hooks, plugins = {} }) => {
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
},
});
