"use strict";
const require_src = require("./parts/hooks.cjs");
const require_respond = require("./parts/runtime-respond.cjs");
// packages/base/runtime/src/hook.ts
function runHook(plugin) {
	const name = process.argv[2] ?? "an unknown event";
	require_src.serve((payload) => require_respond.respond(plugin, {
		name,
		read: () => require_src.parseEvent(payload()),
		transport: "command",
		env: process.env
	}));
}
// packages/plugins/pawl/src/hook.ts
runHook(require("./parts/pawl-plugin.cjs").plugin);
