"use strict";
const require_cli = require("../cli.cjs");
// packages/base/connector/src/credentials.ts
function userConfig(key, env) {
	return env[`CLAUDE_PLUGIN_OPTION_${key.toUpperCase()}`] || void 0;
}
function expand(text, env, use = (value) => value) {
	return text.replace(/\$\{(user_config\.)?(\w+)(?::-[^}]*)?\}/g, (reference, isOption, name, at) => {
		const value = isOption ? userConfig(name, env) : require_cli.expandVariables(reference, env);
		if (value === void 0) throw new Error(`The plugin's option "${name}" is not set. /plugin configures it.`);
		return use(value.replace(/[\r\n]+$/, ""), {
			name,
			at
		});
	});
}
// packages/base/connector/src/scrub.ts
const SHORTEST = 4;
const LABEL = "[redacted]";
function scrubber(credentials) {
	const spellings = credentials.filter(({ length }) => length >= SHORTEST).flatMap((secret) => [
		secret,
		encodeURIComponent(secret),
		new URLSearchParams({ "": secret }).toString().slice(1),
		JSON.stringify(secret).slice(1, -1),
		secret.replaceAll("/", "\\/"),
		Buffer.from(secret).toString("base64").replace(/=+$/, "")
	]);
	const longestFirst = [...new Set(spellings)].sort((a, b) => b.length - a.length);
	const hide = (text) => longestFirst.reduce((rest, each) => rest.replaceAll(each, LABEL), text);
	function scrub(value) {
		if (typeof value === "string") return hide(value);
		if (typeof value === "number") return String(value).length > 5 && spellings.includes(String(value)) ? LABEL : value;
		if (typeof value !== "object" || value === null) return value;
		if (Array.isArray(value)) return value.map(scrub);
		return Object.fromEntries(Object.entries(value).map(([key, item]) => [hide(key), scrub(item)]));
	}
	return (value) => spellings.length > 0 ? scrub(value) : value;
}
// packages/base/connector/src/unconfigured.ts
function problemsIn(config) {
	return config.flatMap(({ problems }) => problems.map(require_cli.describeProblem));
}
function unconfigured(config, advice) {
	return [...problemsIn(config), advice].join("\n");
}
// packages/features/api/src/advice.ts
const ADVICE = `No API is configured. Add one to .claude/pawl.yml:
api:
  services:
    status:
      base_url: https://status.example.com/api
      headers:
        Authorization: Bearer \${STATUS_TOKEN}
      openapi: openapi.yml  # or, without a document, "operations" as in the plugin's examples folder`;
function instructions({ config }) {
	const { services = {} } = require_cli.section(config, "api");
	return Object.keys(services).length === 0 ? unconfigured(config, ADVICE) : problemsIn(config).join("\n");
}
exports.ADVICE = ADVICE;
exports.expand = expand;
exports.instructions = instructions;
exports.problemsIn = problemsIn;
exports.scrubber = scrubber;
