({
"./metrics-schema.cjs": function (exports, require, module, __filename) {
"use strict";
require("./config-schema.cjs");
const require_yaml = require("./config-yaml.cjs");
// packages/features/metrics/src/schema.ts
const variables = require_yaml.record(require_yaml.string(), require_yaml.union([require_yaml.number(), require_yaml.string()])).check(require_yaml.refine((env) => Object.keys(env).every((name) => name.startsWith("OTEL_")), "only names that start with OTEL_"));
const schema = require_yaml.partial(require_yaml.strictObject({
	enabled: require_yaml.boolean(),
	briefing: require_yaml.described(require_yaml.boolean(), "At session start, tell the model its calibration and the checks that fail most."),
	otlp: require_yaml.described(require_yaml.switchOf({ env: require_yaml.described(variables, "OTEL_* variables. The client does not pass its own on to hooks.") }), "In your own file: send counts and times to an OpenTelemetry collector.")
}));
exports.schema = schema;
},
});
