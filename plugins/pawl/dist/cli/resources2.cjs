"use strict";
const require_cli = require("../cli.cjs");
const require_execAsync$1 = require("./resources.cjs");
const require_export = require("./metrics-otlp-export.cjs");
// node_modules/.pnpm/@opentelemetry+resources@2.12.1_@opentelemetry+api@1.10.0/node_modules/@opentelemetry/resources/build/src/detectors/platform/node/machine-id/getMachineId-bsd.js
var require_getMachineId_bsd = require_cli.__commonJSMin(((exports) => {
	Object.defineProperty(exports, "__esModule", { value: true });
	exports.getMachineId = void 0;
	const fs_1 = require("fs");
	const execAsync_1 = require_execAsync$1.require_execAsync();
	const api_1 = require_export.require_dist();
	const EXEC_TIMEOUT_MS = 5e3;
	async function getMachineId() {
		try {
			return (await fs_1.promises.readFile("/etc/hostid", { encoding: "utf8" })).trim();
		} catch (e) {
			api_1.diag.debug(`error reading machine id: ${e}`);
		}
		try {
			return (await (0, execAsync_1.execFileAsync)("/bin/kenv", ["-q", "smbios.system.uuid"], { timeout: EXEC_TIMEOUT_MS })).stdout.trim();
		} catch (e) {
			api_1.diag.debug(`error reading machine id: ${e}`);
		}
	}
	exports.getMachineId = getMachineId;
}));
Object.defineProperty(exports, "default", {
	enumerable: true,
	get: function() {
		return require_getMachineId_bsd();
	}
});
