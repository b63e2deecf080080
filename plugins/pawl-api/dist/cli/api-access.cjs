"use strict";
const require_advice = require("./api-advice.cjs");
const require_cli = require("../cli.cjs");
// packages/features/api/src/access.ts
const SECRET_NAME = /auth|cookie|token|secret|key|pass|pwd|credential|session|sig|bearer|jwt|(^|_)pat$/i;
function accessOf({ settings, server }, env) {
	const given = settings.base_url ? require_advice.expand(settings.base_url, env).trim() : server;
	if (!given || !/^https?:\/\//i.test(given) || !URL.canParse(given)) throw new Error(settings.base_url ? "its base_url is not an http or https URL." : "it needs a base_url.");
	const base = new URL(given);
	const filled = (values = {}) => Object.entries(values).map(([name, value]) => [name, require_advice.expand(value, env)]);
	const headers = Object.fromEntries(filled(settings.headers).map(([name, value]) => [name.toLowerCase(), value]));
	const bad = Object.keys(headers).find((name) => !/^[\w!#$%&'*+.^`|~-]+$/.test(name) || /[^\t\x20-\xff]/.test(headers[name] ?? ""));
	if (bad !== void 0) throw new Error(`its header ${/^[\w-]*/.exec(bad)?.[0]} has a character that HTTP does not allow.`);
	if (base.username || base.password) headers.authorization ??= `Basic ${Buffer.from(loginOf(base)).toString("base64")}`;
	const query = [...base.searchParams, ...filled(settings.query)];
	return {
		base: Object.assign(base, {
			username: "",
			password: "",
			search: "",
			hash: ""
		}),
		headers,
		query,
		env
	};
}
function scrubberOf({ settings }, env) {
	const secrets = [];
	const fill = (text, isSecret) => require_cli.attempt(() => require_advice.expand(text, env, (value, { name }) => {
		if (SECRET_NAME.test(name) && !URL.canParse(value) || isSecret(value)) secrets.push(value);
		return value;
	})) ?? "";
	const pairs = [...Object.entries(settings.headers ?? {}), ...Object.entries(settings.query ?? {})];
	for (const text of [settings.base_url, settings.openapi]) {
		const url = require_cli.attempt(() => new URL(fill(text ?? "", () => false)));
		if (url?.username) secrets.push(url.password || url.username, loginOf(url), loginOf(url).replace(/^[^:]*:/, ""));
		pairs.push(...url?.searchParams ?? []);
	}
	for (const [name, text] of pairs) {
		const value = fill(text, (each) => each.length >= 12 || !/^([a-z-]+|[\d.-]+)$/i.test(each));
		if (!SECRET_NAME.test(name)) continue;
		const bare = value.replace(/^\w+ +/, "");
		const login = /^basic /i.test(value) ? Buffer.from(bare, "base64").toString() : "";
		const cookies = /cookie/i.test(name) ? bare.split(/; */).map((pair) => pair.replace(/^[^=]*=/, "")).filter(({ length }) => length >= 8) : [];
		secrets.push(bare, login.replace(/^[^:]*:(?=.)|:$/, ""), ...cookies);
	}
	return require_advice.scrubber(secrets);
}
function loginOf({ username, password }) {
	return require_advice.decoded(`${username}:${password}`);
}
Object.defineProperty(exports, "accessOf", {
	enumerable: true,
	get: function() {
		return accessOf;
	}
});
Object.defineProperty(exports, "scrubberOf", {
	enumerable: true,
	get: function() {
		return scrubberOf;
	}
});
