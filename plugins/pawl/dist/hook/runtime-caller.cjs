({
"./runtime-caller.cjs": function (exports, require, module, __filename) {
"use strict";
require("node:fs");
let node_path = require("node:path");
const require_hook = require("./main.cjs");
// packages/base/runtime/src/caller.ts
function noteCaller({ tool_use_id, session_id, cwd }, data) {
	require_hook.attempt(() => require_hook.replaceFile(fileOf(data, tool_use_id), JSON.stringify({
		session: session_id,
		cwd
	})));
}
function fileOf(data, toolUseId) {
	return (0, node_path.join)(data, "claims", `caller-${encodeURIComponent(toolUseId).slice(0, 100)}`);
}
exports.noteCaller = noteCaller;
},
});
