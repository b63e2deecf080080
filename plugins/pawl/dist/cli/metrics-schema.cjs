"use strict";
require("./config-schema.cjs");
const require_external = require("./zod.cjs");
const require_shapes = require("./config-shapes.cjs");
// packages/features/metrics/src/schema.ts
const variables = require_external.record(require_external.string(), require_external.union([require_external.number(), require_external.string()])).check(require_external.refine((env) => Object.keys(env).every((name) => name.startsWith("OTEL_")), "only names that start with OTEL_"));
const schema = require_external.partial(require_external.strictObject({
	enabled: require_external.boolean(),
	briefing: require_shapes.described(require_external.boolean(), "At session start, tell the model its calibration and the checks that fail most."),
	otlp: require_shapes.described(require_shapes.switchOf({ env: require_shapes.described(variables, "OTEL_* variables. The client does not pass its own on to hooks.") }), "In your own file: send counts and times to an OpenTelemetry collector.")
}));
exports.schema = schema;
