"use strict";
const require_cli = require("../cli.cjs");
const require_export = require("./metrics-otlp-export.cjs");
// node_modules/.pnpm/@opentelemetry+resources@2.12.1_@opentelemetry+api@1.10.0/node_modules/@opentelemetry/resources/build/src/detectors/platform/node/machine-id/getMachineId-linux.js
var require_getMachineId_linux = require_cli.__commonJSMin(((exports) => {
	Object.defineProperty(exports, "__esModule", { value: true });
	exports.getMachineId = void 0;
	const fs_1 = require("fs");
	const api_1 = require_export.require_dist();
	async function getMachineId() {
		for (const path of ["/etc/machine-id", "/var/lib/dbus/machine-id"]) try {
			return (await fs_1.promises.readFile(path, { encoding: "utf8" })).trim();
		} catch (e) {
			api_1.diag.debug(`error reading machine id: ${e}`);
		}
	}
	exports.getMachineId = getMachineId;
}));
Object.defineProperty(exports, "default", {
	enumerable: true,
	get: function() {
		return require_getMachineId_linux();
	}
});
