"use strict";
const require_cli = require("../cli.cjs");
const require_export = require("./metrics-otlp-export.cjs");
// node_modules/.pnpm/@opentelemetry+resources@2.12.1_@opentelemetry+api@1.10.0/node_modules/@opentelemetry/resources/build/src/detectors/platform/node/machine-id/getMachineId-unsupported.js
var require_getMachineId_unsupported = require_cli.__commonJSMin(((exports) => {
	Object.defineProperty(exports, "__esModule", { value: true });
	exports.getMachineId = void 0;
	const api_1 = require_export.require_dist();
	async function getMachineId() {
		api_1.diag.debug("could not read machine-id: unsupported platform");
	}
	exports.getMachineId = getMachineId;
}));
Object.defineProperty(exports, "default", {
	enumerable: true,
	get: function() {
		return require_getMachineId_unsupported();
	}
});
