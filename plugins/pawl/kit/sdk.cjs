Object.defineProperty(exports, Symbol.toStringTag, { value: 'Module' });
let node_fs = require("node:fs");

// packages/base/hooks/src/handler.ts
function on(event, ...rest) {
	const [tools, handle] = rest.length === 2 ? rest : [void 0, rest[0]];
	return {
		event,
		tools,
		handle
	};
}
function matches({ event: name, tools }, event) {
	if (name !== event.hook_event_name) return false;
	if (tools === void 0) return true;
	const tool = "tool_name" in event ? String(event.tool_name) : "";
	return tools instanceof RegExp ? tool.search(tools) >= 0 : [tools].flat().includes(tool);
}

// packages/base/hooks/src/replies.ts
const HONOURED = {
	PreToolUse: [
		"deny",
		"ask",
		"allow",
		"input",
		"context",
		"message",
		"stop"
	],
	PostToolUse: [
		"block",
		"output",
		"context",
		"message",
		"stop"
	],
	PostToolUseFailure: ["context", "message"],
	PostToolBatch: [
		"block",
		"context",
		"message",
		"stop"
	],
	PermissionRequest: [
		"deny",
		"allow",
		"input"
	],
	PermissionDenied: ["retry"],
	PreSkillShellCommand: ["deny", "message"],
	UserPromptSubmit: [
		"block",
		"context",
		"title",
		"message",
		"stop"
	],
	UserPromptExpansion: [
		"block",
		"context",
		"message",
		"stop"
	],
	MessageDisplay: ["display"],
	Notification: [],
	Stop: [
		"block",
		"context",
		"message",
		"stop"
	],
	StopFailure: [],
	Interrupt: [],
	SubagentStart: ["context"],
	SubagentStop: ["block", "context"],
	TeammateIdle: ["block", "stop"],
	TaskCreated: ["block"],
	TaskCompleted: ["block"],
	Setup: ["context"],
	SessionStart: [
		"context",
		"title",
		"watch",
		"message"
	],
	SessionEnd: [],
	PreCompact: ["block"],
	PostCompact: [],
	PreModelSwitch: [
		"deny",
		"ask",
		"allow"
	],
	PostModelSwitch: ["context"],
	Elicitation: ["elicit"],
	ElicitationResult: ["elicit"],
	ConfigChange: ["block"],
	InstructionsLoaded: [],
	WorktreeCreate: ["worktree"],
	WorktreeRemove: [],
	CwdChanged: ["watch", "message"],
	FileChanged: ["watch", "message"],
	DirectoryAdded: []
};
const EVENT_NAMES = Object.keys(HONOURED);
function honours(event, kind) {
	return !Object.hasOwn(HONOURED, event) || HONOURED[event].includes(kind);
}

// packages/base/hooks/src/dispatch.ts
const TEXTS = /* @__PURE__ */ new Set([
	"deny",
	"ask",
	"allow",
	"block",
	"context",
	"message",
	"stop"
]);
async function dispatch(handlers, event) {
	const chosen = handlers.filter((handler) => matches(handler, event));
	const results = await Promise.allSettled(chosen.map(async (handler) => handler.handle(event)));
	const reply = {};
	const failures = [];
	results.forEach((result, index) => {
		const faults = result.status === "rejected" ? [result.reason] : merge(reply, result.value, event.hook_event_name);
		for (const fault of faults) failures.push({
			handler: chosen[index],
			error: fault instanceof Error ? fault : new Error(String(fault))
		});
	});
	if (reply.deny !== void 0) delete reply.ask;
	if (reply.deny !== void 0 || reply.ask !== void 0 || failures.length > 0) delete reply.allow;
	return {
		reply,
		failures
	};
}
function merge(into, reply, event) {
	if (reply === void 0 || reply === null) return [];
	if (typeof reply !== "object") return [`expected a reply such as { message: '…' }, but got a ${typeof reply}`];
	const merged = into;
	const faults = [];
	for (const [kind, value] of Object.entries(reply)) {
		if (value === void 0) continue;
		if (!honours(event, kind)) faults.push(`the client ignores "${kind}" in a reply to ${event}`);
		else if (TEXTS.has(kind) && typeof value !== "string") faults.push(`"${kind}" takes a text, not a ${typeof value}`);
		else if (merged[kind] === void 0) merged[kind] = value;
		else if (TEXTS.has(kind)) merged[kind] += `\n${value}`;
		else if (kind === "watch") into.watch = into.watch?.concat(value);
		else if (merged[kind] !== value) faults.push(`an earlier handler already replied with "${kind}"`);
	}
	return faults;
}

// packages/base/hooks/src/output.ts
const DECISIONS = [
	"deny",
	"ask",
	"allow"
];
function toOutput(event, reply) {
	const specific = defined({
		...event === "PermissionRequest" ? promptAnswer(reply) : permission(reply),
		...reply.elicit,
		additionalContext: reply.context,
		updatedToolOutput: reply.output,
		sessionTitle: reply.title,
		watchPaths: reply.watch,
		retry: reply.retry,
		displayContent: reply.display,
		worktreePath: reply.worktree,
		suppressOriginalPrompt: reply.block !== void 0 && event.startsWith("UserPrompt") ? true : void 0
	});
	return defined({
		...reply.stop !== void 0 && {
			continue: false,
			stopReason: reply.stop
		},
		...reply.block !== void 0 && {
			decision: "block",
			reason: reply.block
		},
		systemMessage: reply.message,
		hookSpecificOutput: Object.keys(specific).length > 0 ? {
			hookEventName: event,
			...specific
		} : void 0
	});
}
function permission(reply) {
	const decision = DECISIONS.find((kind) => reply[kind] !== void 0);
	return {
		permissionDecision: decision,
		permissionDecisionReason: decision && reply[decision],
		updatedInput: reply.input
	};
}
function promptAnswer({ deny, allow, input }) {
	if (deny !== void 0) return { decision: {
		behavior: "deny",
		message: deny
	} };
	return allow === void 0 ? {} : { decision: defined({
		behavior: "allow",
		updatedInput: input
	}) };
}
function defined(fields) {
	return Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== void 0));
}

// packages/base/hooks/src/payload.ts
const PAYLOAD_LIMIT = 33554432;
var PayloadTooLarge = class extends Error {
	constructor() {
		super(`the event is larger than ${PAYLOAD_LIMIT / 1024 / 1024} MB`);
	}
};
function parseEvent(payload) {
	const text = payload.trim();
	if (text === "") throw new Error("expected an event as JSON on stdin, but it was empty");
	let event;
	try {
		event = JSON.parse(text);
	} catch {
		throw new Error("expected an event as JSON on stdin, but it does not parse");
	}
	if (typeof event?.hook_event_name !== "string") throw new Error("the event has no \"hook_event_name\"");
	return event;
}
function readPayload() {
	const chunks = [];
	const buffer = Buffer.allocUnsafe(65536);
	let size = 0;
	for (;;) {
		const count = whenReady(() => (0, node_fs.readSync)(0, buffer));
		if (count === 0) break;
		size += count;
		if (size <= 33554432) chunks.push(Buffer.from(buffer.subarray(0, count)));
	}
	if (size > 33554432) throw new PayloadTooLarge();
	return Buffer.concat(chunks).toString();
}
function whenReady(transfer) {
	for (;;) try {
		return transfer();
	} catch (error) {
		const { code } = error;
		if (code === "EOF") return 0;
		if (code !== "EAGAIN") throw error;
		Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
	}
}

// packages/base/hooks/src/run.ts
console.log = console.info = console.debug = (...parts) => console.error(...parts);
function run(...handlers) {
	process.stdout.write = process.stderr.write.bind(process.stderr);
	serve(async (read) => {
		const event = parseEvent(read());
		const { reply, failures } = await dispatch(handlers, event);
		const faults = failures.map(({ error }) => `A ${event.hook_event_name} hook failed: ${error.message}`);
		return answer(event.hook_event_name, reply, faults);
	});
}
function answer(event, reply, faults = []) {
	const stderr = faults.map((fault) => `${fault}\n`).join("");
	const canSay = honours(event, "message");
	const message = [reply.message ?? [], canSay ? faults : []].flat().join("\n") || void 0;
	const output = toOutput(event, {
		...reply,
		message
	});
	const stdout = reply.worktree ?? (Object.keys(output).length > 0 ? JSON.stringify(output) : "");
	return {
		stdout,
		stderr,
		exitCode: stderr && !stdout ? 1 : 0
	};
}
function serve(respond) {
	const finish = ({ stdout, stderr, exitCode }) => {
		process.off("beforeExit", abandoned);
		write(2, stderr);
		write(1, stdout);
		process.exit(exitCode);
	};
	const fail = (error) => {
		const message = `A hook failed: ${error instanceof Error ? error.message : String(error)}`;
		finish({
			stdout: "",
			stderr: `${message}\n`,
			exitCode: 1
		});
	};
	const abandoned = () => fail("a handler is waiting for something that can never happen");
	process.once("beforeExit", abandoned);
	respond(readPayload).then(finish).catch(fail);
}
function write(descriptor, text) {
	const bytes = Buffer.from(text);
	for (let done = 0; done < bytes.length;) done += whenReady(() => (0, node_fs.writeSync)(descriptor, bytes, done));
}

// packages/base/hooks/src/sample.ts
function samples() {
	const request = {
		tool_name: "Bash",
		tool_input: { command: "npm test" }
	};
	const call = {
		...request,
		tool_use_id: "toolu_sample"
	};
	const agent = {
		agent_id: "a0sample",
		agent_type: "general-purpose"
	};
	const task = {
		task_id: "1",
		task_subject: "Add a login page"
	};
	const modelSwitch = {
		from_model: "sonnet",
		to_model: "opus",
		requested_model: "opus",
		source: "command",
		context_tokens: 12e3,
		prompt_cache_warm: true,
		cache_ttl: "5m",
		estimated_cache_write_usd: .08,
		pricing: "catalog"
	};
	return {
		PreToolUse: call,
		PostToolUse: {
			...call,
			tool_response: {
				stdout: "12 passed",
				stderr: "",
				interrupted: false
			}
		},
		PostToolUseFailure: {
			...call,
			error: "Exit code 1"
		},
		PostToolBatch: { tool_calls: [call] },
		PermissionRequest: request,
		PermissionDenied: {
			...call,
			reason: "Not asked for"
		},
		PreSkillShellCommand: {
			...call,
			command_name: "review",
			invoked_by: "user"
		},
		UserPromptSubmit: { prompt: "Add a login page" },
		UserPromptExpansion: {
			expansion_type: "slash_command",
			command_name: "review",
			command_args: "",
			prompt: "/review"
		},
		MessageDisplay: {
			turn_id: "turn",
			message_id: "message",
			index: 0,
			final: true,
			delta: "Done."
		},
		Notification: {
			message: "Claude is waiting for your input",
			notification_type: "idle_prompt"
		},
		Stop: {
			stop_hook_active: false,
			last_assistant_message: "Done."
		},
		StopFailure: { error: "rate_limit" },
		Interrupt: {
			source: "user",
			reason: "stop"
		},
		SubagentStart: agent,
		SubagentStop: {
			...agent,
			stop_hook_active: false,
			agent_transcript_path: "/dev/null"
		},
		TeammateIdle: {
			teammate_name: "reviewer",
			team_name: "team"
		},
		TaskCreated: task,
		TaskCompleted: task,
		Setup: { trigger: "init" },
		SessionStart: { source: "startup" },
		SessionEnd: { reason: "other" },
		PreCompact: {
			trigger: "manual",
			custom_instructions: null
		},
		PostCompact: {
			trigger: "manual",
			compact_summary: "A login page was added."
		},
		PreModelSwitch: modelSwitch,
		PostModelSwitch: modelSwitch,
		Elicitation: {
			mcp_server_name: "tracker",
			message: "Which project?"
		},
		ElicitationResult: {
			mcp_server_name: "tracker",
			action: "accept"
		},
		ConfigChange: { source: "project_settings" },
		InstructionsLoaded: {
			file_path: "/project/CLAUDE.md",
			memory_type: "Project",
			load_reason: "session_start"
		},
		WorktreeCreate: { name: "login-page" },
		WorktreeRemove: { worktree_path: "/project/.claude/worktrees/login-page" },
		CwdChanged: {
			old_cwd: "/project",
			new_cwd: "/project/src"
		},
		FileChanged: {
			file_path: "/project/.envrc",
			event: "change"
		},
		DirectoryAdded: {
			directory: "/library",
			source: "slash_command"
		}
	};
}
function sampleEvent(name, fields = {}) {
	return {
		session_id: "sample-session",
		transcript_path: "/dev/null",
		cwd: process.cwd(),
		hook_event_name: name,
		...samples()[name],
		...fields
	};
}

// packages/base/hooks/src/tools.ts
function isTool(event, tool) {
	return event.tool_name === tool;
}

exports.EVENT_NAMES = EVENT_NAMES;
exports.PAYLOAD_LIMIT = PAYLOAD_LIMIT;
exports.PayloadTooLarge = PayloadTooLarge;
exports.answer = answer;
exports.dispatch = dispatch;
exports.honours = honours;
exports.isTool = isTool;
exports.on = on;
exports.parseEvent = parseEvent;
exports.run = run;
exports.sampleEvent = sampleEvent;
exports.serve = serve;
exports.toOutput = toOutput;