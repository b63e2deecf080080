"use strict";
// node_modules/.pnpm/@opentelemetry+resources@2.12.1_@opentelemetry+api@1.10.0/node_modules/@opentelemetry/resources/build/src/detectors/platform/node/machine-id/execAsync.js
var require_execAsync = require("../cli.cjs").__commonJSMin(((exports) => {
	Object.defineProperty(exports, "__esModule", { value: true });
	exports.execFileAsync = exports.execAsync = void 0;
	const child_process = require("child_process");
	const util = require("util");
	exports.execAsync = util.promisify(child_process.exec);
	exports.execFileAsync = util.promisify(child_process.execFile);
}));
Object.defineProperty(exports, "require_execAsync", {
	enumerable: true,
	get: function() {
		return require_execAsync;
	}
});
