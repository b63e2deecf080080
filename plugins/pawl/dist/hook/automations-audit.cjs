({
"./automations-audit.cjs": function (exports, require, module, __filename) {
"use strict";
const require_edited = require("./automations-edited.cjs");
// packages/features/automations/src/audit.ts
const SHELL_TOOL = /^(Bash|Monitor|PowerShell)$/;
const SUBJECTS = [
	"command",
	"file_path",
	"notebook_path",
	"pattern",
	"url",
	"query",
	"skill",
	"description"
];
const SECRET_NAME = /passw|secret|token|credential|authorization|cookie|(api|private|access)[_-]?key/i;
const LONGEST_ARGUMENT = 200;
async function auditCall(event, { commands, files, tools }, context) {
	const { tool_name: tool, duration_ms: milliseconds, agent_type: agent } = event;
	if (!(tools || commands && SHELL_TOOL.test(tool) || files && require_edited.WRITING_TOOL.test(tool)) || !await context.claim()) return;
	const hasFailed = event.hook_event_name === "PostToolUseFailure";
	const response = hasFailed ? {} : Object(event.tool_response);
	const outcome = (hasFailed ? event.is_interrupt : response.interrupted) ? "interrupted" : hasFailed ? "failed" : response.backgroundTaskId ? "in-background" : "ok";
	await context.record("audit", {
		type: "call",
		tool,
		input: subjectOf(tool, Object(event.tool_input)),
		outcome,
		milliseconds,
		agent
	});
}
function subjectOf(tool, input) {
	const subject = tool.startsWith("mcp__") ? void 0 : SUBJECTS.map((key) => input[key]).find((value) => typeof value === "string");
	const brief = (key, value) => typeof value !== "string" ? value : SECRET_NAME.test(key) ? "[redacted]" : value.length > LONGEST_ARGUMENT ? `[${value.length} characters]` : value;
	return subject ?? JSON.stringify(input, brief);
}
exports.auditCall = auditCall;
},
});
