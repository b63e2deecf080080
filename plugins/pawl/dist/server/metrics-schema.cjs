"use strict";
const require_server = require("../server.cjs");
// packages/features/metrics/src/schema.ts
const variables = require_server.record(require_server.string(), require_server.union([require_server.number(), require_server.string()])).check(require_server.refine((env) => Object.keys(env).every((name) => name.startsWith("OTEL_")), "only names that start with OTEL_"));
const schema = require_server.partial(require_server.strictObject({
	enabled: require_server.boolean(),
	briefing: require_server.described(require_server.boolean(), "At session start, tell the model its calibration and the checks that fail most."),
	otlp: require_server.described(require_server.switchOf({ env: require_server.described(variables, "OTEL_* variables. The client does not pass its own on to hooks.") }), "In your own file: send counts and times to an OpenTelemetry collector.")
}));
exports.schema = schema;
