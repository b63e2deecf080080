"use strict";
const require_plugin = require("./pawl-plugin.cjs");
const require_src = require("./hooks.cjs");
// packages/base/runtime/src/respond.ts
async function respond(plugin, { name, read, transport, env }) {
	let event;
	let unreadable;
	try {
		event = read();
	} catch (error) {
		unreadable = error;
	}
	const eventName = event?.hook_event_name ?? name;
	const context = await require_plugin.createContext(plugin, {
		cwd: typeof event?.cwd === "string" && event.cwd !== "" ? event.cwd : env.CLAUDE_PROJECT_DIR ?? process.cwd(),
		env,
		session: event?.session_id,
		call: event && "tool_use_id" in event ? {
			key: () => callKey(event),
			transport
		} : void 0
	});
	const { reply, errors } = event ? await runFeatures(plugin, event, context) : {
		reply: {},
		errors: [{
			feature: "hook",
			message: unreadable?.message ?? ""
		}]
	};
	for (const { feature, message } of errors) {
		context.faults.push(`${plugin.name}'s ${feature} could not run at ${eventName}: ${message}`);
		if (await context.claim()) await context.record("hooks", {
			type: "error",
			feature,
			event: eventName,
			message
		});
	}
	if ((unreadable instanceof require_src.PayloadTooLarge || errors.length > 0 && isStrict(context.config)) && reply.deny === void 0) {
		const kind = require_src.honours(eventName, "ask") ? "ask" : "deny";
		if (require_src.honours(eventName, kind)) reply[kind] ??= context.faults.join("\n");
	}
	if (require_src.honours(eventName, "message") && eventName !== "SessionStart" && !event?.agent_id) context.faults.push(...await untoldProblems(plugin, context));
	return require_src.answer(eventName, reply, context.faults.map(require_plugin.plain));
}
async function runFeatures({ features }, event, context) {
	const handlers = features.flatMap(({ name, hooks = [] }) => hooks.map((hook) => ({
		feature: name,
		event: hook.event,
		handle: () => hook.handle(event, context)
	})));
	const { reply, failures } = await require_src.dispatch(handlers, event);
	return {
		reply,
		errors: failures.map(({ handler, error }) => ({
			feature: handler.feature,
			message: error.message
		}))
	};
}
function callKey(event) {
	return JSON.stringify([
		event.hook_event_name,
		event.session_id,
		event.tool_use_id,
		event.tool_input
	]);
}
function isStrict(config) {
	return config.findLast(({ values }) => values.strict !== void 0)?.values.strict === true;
}
async function untoldProblems({ name }, context) {
	const lines = context.config.flatMap(({ problems }) => problems.map(require_plugin.describeProblem));
	if (lines.length === 0 || !await context.once(lines.join("\n"))) return [];
	return [`${name} ignored part of its config:`, ...lines];
}
Object.defineProperty(exports, "respond", {
	enumerable: true,
	get: function() {
		return respond;
	}
});
