"use strict";
let node_path = require("node:path");
const require_cli = require("../cli.cjs");
const require_schema = require("./db-schema.cjs");
// packages/base/connector/src/abort.ts
const listeners = new WeakMap();
function onAbort(signal, listener) {
	const all = listeners.get(signal) ?? new Set();
	if (!listeners.has(signal)) {
		listeners.set(signal, all);
		signal.addEventListener("abort", () => {
			for (const each of all) each();
		});
	}
	all.add(listener);
	return () => void all.delete(listener);
}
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
	const secrets = [...new Set(credentials)].filter(({ length }) => length >= SHORTEST).sort((a, b) => b.length - a.length);
	if (secrets.length === 0) return (value) => value;
	const pattern = new RegExp(secrets.flatMap((secret) => [secret, ...inBase64(secret)].map(anySpelling)).join("|"), "g");
	const hide = (text) => text.replace(pattern, LABEL);
	function scrub(value) {
		if (typeof value === "string") return hide(value);
		if (typeof value === "number") return String(value).length > 5 && secrets.includes(String(value)) ? LABEL : value;
		if (typeof value !== "object" || value === null) return value;
		if (Array.isArray(value)) return value.map(scrub);
		return Object.fromEntries(Object.entries(value).map(([key, item]) => [hide(key), scrub(item)]));
	}
	return (value) => scrub(value);
}
function anySpelling(text) {
	return text.replace(/[^a-z\d]/giu, (mark) => {
		const own = mark.replace(/[\\^$.*+?()[\]{}|]/, "\\$&");
		return `(?:${Buffer.from(mark).toString("hex").replace(/../g, "%$&").replace(/[a-f]/g, (digit) => `[${digit}${digit.toUpperCase()}]`)}|&#?\\w{2,8};|\\\\u[\\da-fA-F]{4}|\\\\?${own}${mark === " " ? "|\\+" : ""})`;
	});
}
function inBase64(secret) {
	const bytes = Buffer.from(secret);
	return [bytes, ...[
		0,
		1,
		2
	].map((skip) => bytes.subarray(skip, bytes.length - (bytes.length - skip) % 3))].flatMap((part) => [part.toString("base64").replace(/=+$/, ""), part.toString("base64url")]).filter(({ length }) => length >= 8);
}
// packages/base/connector/src/slots.ts
function slots() {
	return {
		taken: 0,
		waiting: new Set()
	};
}
async function inTurn(line, limit, signal, work) {
	signal.throwIfAborted();
	if (line.taken < limit) line.taken++;
	else await handedOver(line, signal);
	try {
		signal.throwIfAborted();
		return await work();
	} finally {
		const [next] = line.waiting;
		if (next) next();
		else line.taken--;
	}
}
function handedOver({ waiting }, signal) {
	return new Promise((resolve, reject) => {
		const leave = () => {
			waiting.delete(leave);
			forget();
			if (signal.aborted) reject(signal.reason);
			else resolve();
		};
		waiting.add(leave);
		const forget = onAbort(signal, leave);
	});
}
// packages/base/connector/src/text.ts
function decoded(text) {
	try {
		return decodeURIComponent(text);
	} catch {
		return text;
	}
}
// packages/base/connector/src/unconfigured.ts
function problemsIn(config) {
	return config.flatMap(({ problems }) => problems.map(require_cli.describeProblem));
}
function unconfigured(config, advice) {
	return [...problemsIn(config), advice].join("\n");
}
// packages/features/db/src/connections.ts
const DEFAULTS = {
	max_rows: 1e3,
	timeout_ms: 5e3,
	max_bytes: 1e6
};
const ADVICE = `No database is configured. Set DATABASE_URL, or add this to .claude/pawl.yml:
db:
  connections:
    app:
      url: sqlite:app.db  # or postgres://user:\${DB_PASSWORD}@host/name, or mysql://\u2026`;
function instructions(context) {
	const names = namesOf(context);
	if (names.length === 0) return unconfigured(context.config, ADVICE);
	return [`Read-only SQL. Connections: ${names.join(", ")}.`, ...problemsIn(context.config)].join("\n");
}
function namesOf(context) {
	return Object.keys(configured(context));
}
function connectionOf(wanted, context) {
	const { env, config } = context;
	const all = configured(context);
	const names = Object.keys(all);
	const name = wanted || (names.length === 1 ? names[0] : void 0);
	if (names.length === 0) throw new Error(unconfigured(config, ADVICE));
	if (name === void 0) throw new Error(`Say which "connection": ${names.join(", ")}.`);
	if (!names.includes(name)) {
		const close = require_cli.closest(name, names);
		throw new Error(unconfigured(config, `There is no such connection. ${close ? `Did you mean "${close}"?` : `Choose from: ${names.join(", ")}.`}`));
	}
	const { url, ...own } = all[name] ?? {};
	if (!url) throw new Error(unconfigured(config, `db.connections.${name} has no url.`));
	const { connections, enabled, ...shared } = require_cli.section(config, "db");
	return {
		name,
		...DEFAULTS,
		...shared,
		...own,
		...limitsIn(env),
		...locate(fillIn(url, env), name, context)
	};
}
function configured({ config, env }) {
	const { connections = {} } = require_cli.section(config, "db");
	if (Object.keys(connections).length > 0) return connections;
	if (env.DATABASE_URL) return { default: { url: "${DATABASE_URL}" } };
	return userConfig("database_url", env) ? { default: { url: "${user_config.database_url}" } } : {};
}
function limitsIn(env) {
	const given = ["max_rows", "timeout_ms"].filter((key) => env[key.toUpperCase()]);
	return Object.fromEntries(given.map((key) => {
		const value = Number(env[key.toUpperCase()]);
		if (Number.isInteger(value) && value > 0 && value <= require_schema.LARGEST[key]) return [key, value];
		throw new Error(`${key.toUpperCase()} must be a whole number from 1 to ${require_schema.LARGEST[key]}, not "${env[key.toUpperCase()]}".`);
	}));
}
function fillIn(url, env) {
	const isPassword = (at) => /\/\/[^/@]*:$/.test(url.slice(0, at)) && url.includes("@", at);
	return expand(url, env, (value, { at }) => isPassword(at) ? encodeURIComponent(value) : value).trim();
}
function locate(url, name, { project, env }) {
	const [, scheme = "", rest = ""] = /^(?:jdbc:)?([a-z\d]+)(?:\+\w+)?:(.*)$/is.exec(url) ?? [];
	if (/^(sqlite3?|file)$/i.test(scheme)) return {
		kind: "sqlite",
		target: fileOf(rest, project, env),
		passwords: []
	};
	const kind = /^postgres(ql)?$/i.test(scheme) ? "postgres" : /^(mysql2?|mariadb)$/i.test(scheme) ? "mysql" : void 0;
	if (!kind) throw new Error(`The URL of "${name}" must start with postgres://, mysql://, mariadb:// or sqlite:.`);
	const whole = `${kind}:${rest}`.replace(/@\/(?=[^@]*$)/, "@localhost/");
	if (!rest.startsWith("//") || !URL.canParse(whole) || /^\/\/[^@]*[/#][^?]*@/.test(rest)) throw new Error(`The URL of "${name}" is not valid. In a password, write / # ? as %2F %23 %3F, or take it from a variable.`);
	const { password, searchParams } = new URL(whole);
	return {
		kind,
		target: whole,
		passwords: [
			password,
			decoded(password),
			searchParams.get("password") ?? "",
			kind === "postgres" ? env.PGPASSWORD ?? "" : ""
		].filter(Boolean)
	};
}
function fileOf(rest, project, env) {
	const path = rest.replace(/\?.*/s, "").replace(/^\/\//, "").replace(/^~(?=\/)/, () => require_cli.homeFolder(env));
	const found = [path, ...rest.startsWith("///") ? [path.slice(1)] : []].flatMap((each) => [each, decoded(each)]).map((each) => (0, node_path.resolve)(project, each)).find((each) => require_cli.follow(each)?.isFile());
	if (!found) throw new Error(`There is no SQLite database at ${(0, node_path.resolve)(project, path)}.`);
	return found;
}
exports.connectionOf = connectionOf;
exports.decoded = decoded;
exports.inTurn = inTurn;
exports.instructions = instructions;
exports.namesOf = namesOf;
exports.problemsIn = problemsIn;
exports.scrubber = scrubber;
exports.slots = slots;
