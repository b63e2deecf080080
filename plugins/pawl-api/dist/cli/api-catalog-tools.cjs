"use strict";
const require_cli = require("../cli.cjs");
const require_words = require("./runtime-words.cjs");
const require_mini = require("./zod.cjs");
let node_http = require("node:http");
const require_send = require("./api-send.cjs");
const require_access = require("./api-access.cjs");
let node_vm = require("node:vm");
const require_operation = require("./api-operation.cjs");
let node_buffer = require("node:buffer");
let node_crypto = require("node:crypto");
const require_search = require("./api-search.cjs");
// packages/features/api/src/inputs.ts
const RESERVED = /^(host|authorization|cookie|connection|upgrade|te|expect|keep-alive|transfer-encoding|accept-encoding|content-(length|type|encoding)|forwarded|proxy-.*|x-forwarded-.*|x-(http-)?method(-override)?|x-(original|rewrite)-url)$/i;
const CHECK_MS = 1e3;
const NEXT_PAGE = "next_page";
function inputsOf({ operation, service: { settings } }) {
	const isConfigured = ({ name, in: where }) => where === "header" ? RESERVED.test(name) || Object.keys(settings.headers ?? {}).some((each) => each.toLowerCase() === name.toLowerCase()) : where === "query" && Object.hasOwn(settings.query ?? {}, name);
	const inputs = new Map();
	for (const parameter of operation.parameters().filter((each) => !isConfigured(each))) {
		const plain = parameter.name.replace(/[^\w.-]+/g, "_").replace(/^_(?=.)|(?<=.)_$/g, (mark) => /[^\w.-]/.test(parameter.name) ? "" : mark);
		let name = plain.slice(0, 56);
		for (let count = 1; inputs.has(name) || name === "next_page"; count++) name = `${plain.slice(0, 54)}_${parameter.in}${count > 1 ? count : ""}`;
		inputs.set(name, parameter);
	}
	return inputs;
}
function schemaOf(offer, inputs = inputsOf(offer)) {
	const required = [...inputs].filter(([, each]) => each.required).map(([name]) => name);
	const paging = offer.operation.method === "GET" && { ["next_page"]: {
		type: "string",
		description: "A reply's next_page"
	} };
	return {
		type: "object",
		properties: {
			...Object.fromEntries([...inputs].map(([name, { schema }]) => [name, schema])),
			...paging
		},
		...required.length > 0 && { required },
		additionalProperties: false
	};
}
async function checkArguments(given, schema) {
	const { Ajv } = await Promise.resolve().then(() => require("./ajv2.cjs")).then((n) => require_cli.__toESM(n.require_ajv(), 1));
	const validate = new Ajv({
		strict: false,
		allErrors: true,
		validateFormats: false,
		validateSchema: false,
		verbose: true,
		ownProperties: true
	}).compile(schema);
	const errorsIn = (value) => withinTime(() => validate(value)) ? [] : validate.errors ?? [];
	const rounded = changed(given, (value, path) => {
		if (!Number.isInteger(value) || Number.isSafeInteger(value) || Math.abs(value) > 2 ** 64) return value;
		throw new Error(`The call was not made. ${path.slice(1)}: give an integer this large as a text, to keep it exact.`);
	});
	const isLarge = ({ keyword, params, data }) => keyword === "type" && /integer|number/.test(params.type) && typeof data === "string" && /^-?[1-9]\d{15,}$/.test(data);
	const large = new Set(errorsIn(rounded).filter(isLarge).map(({ instancePath }) => instancePath));
	const errors = errorsIn(changed(given, (value, path) => large.has(path) ? Number(value) : value));
	if (errors.length > 0) throw new Error(["The call was not made.", ...[...new Set(errors.map(inWords))].slice(0, 10)].join("\n"));
	return Object(changed(given, (value, path) => large.has(path) ? BigInt(value) : value));
}
function withinTime(check) {
	try {
		return (0, node_vm.runInNewContext)("check()", { check }, { timeout: CHECK_MS });
	} catch (error) {
		if (Object(error).code !== "ERR_SCRIPT_EXECUTION_TIMEOUT") throw error;
		throw new Error("The call was not made: an argument could not be matched against its pattern in time, so it probably does not fit it.");
	}
}
function changed(value, change, path = "") {
	if (typeof value !== "object" || value === null) return change(value, path);
	const entries = Object.entries(value).map(([key, item]) => [key, changed(item, change, `${path}/${key.replaceAll("~", "~0").replaceAll("/", "~1")}`)]);
	return Array.isArray(value) ? entries.map(([, item]) => item) : Object.fromEntries(entries);
}
function inWords({ instancePath, keyword, params, message, parentSchema }) {
	const at = (...more) => [...instancePath.split("/").slice(1), ...more].join(".").slice(0, 200);
	if (keyword === "required") return `${at(params.missingProperty)}: it is required`;
	if (keyword === "enum") return `${at()}: expected one of ${params.allowedValues.slice(0, 30).join(", ")}`;
	if (keyword !== "additionalProperties") return `${at()}: ${message}`;
	const known = Object.keys(Object(parentSchema?.properties));
	const close = require_cli.closest(params.additionalProperty, known);
	return `${at(params.additionalProperty)}: unknown argument. ${close ? `Did you mean "${close}"?` : `Expected: ${known.slice(0, 30).join(", ")}`}`;
}
// packages/features/api/src/reply.ts
const READ_LIMIT = 1e7;
const TEXT = /^text\/|json|xml|yaml|javascript|urlencoded/;
const NEXT = [
	"next",
	"next_url",
	"next_page",
	"next_page_url",
	"nextLink",
	"@odata.nextLink",
	"next_page_uri",
	"nextPage"
];
async function readReply(response, maxBytes, scrub) {
	const type = require_send.mediaType(response);
	const { bytes, isCut } = await require_send.readBody(response, type?.includes("json") ? READ_LIMIT : maxBytes + 1e4);
	const reply = {
		status: response.statusCode,
		truncated: false,
		content_type: type,
		location: require_send.header(response, "location"),
		next: nextInHeader(response)
	};
	if (bytes.length === 0) return {
		...reply,
		body: null,
		note: "The reply has no body."
	};
	if (!TEXT.test(type ?? "") && (bytes.includes(0) || !(0, node_buffer.isUtf8)(bytes.subarray(0, isCut ? 0 : void 0)))) return {
		...reply,
		body: null,
		note: `The body is binary (${isCut ? "over " : ""}${bytes.length} bytes), and is left out.`
	};
	const text = require_send.textOf(bytes, response);
	const json = isCut || !(type?.includes("json") || /^\s*[[{]/.test(text)) ? void 0 : require_cli.attempt(() => shallow(parseExactly(text)));
	if (json === void 0) return {
		...reply,
		...cutText(scrub(text), maxBytes, isCut)
	};
	return {
		...reply,
		next: reply.next ?? nextInBody(json),
		...cutJson(scrub(json), maxBytes)
	};
}
function shallow(json, depth = 0) {
	if (depth > 200) throw new RangeError("too deep");
	if (typeof json === "object" && json !== null) for (const item of Object.values(json)) shallow(item, depth + 1);
	return json;
}
function parseExactly(text) {
	const digits = (number) => number.replace(/e.*|\D/gi, "").replace(/^0+|0+$/g, "");
	const isExact = (token) => token.startsWith("\"") || digits(String(Number(token))) === digits(token);
	const mayLose = /[\d.]{16}|e\+?\d{3}/i.test(text);
	return JSON.parse(mayLose ? text.replace(/"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.e+-]*/gi, (token) => isExact(token) ? token : `"${token}"`) : text);
}
function cutText(text, maxBytes, isCut) {
	const bytes = Buffer.from(text);
	if (bytes.length <= maxBytes && !isCut) return {
		body: text,
		truncated: false
	};
	return {
		truncated: true,
		note: `The body was cut at max_bytes (${maxBytes}).`,
		body: bytes.toString("utf8", 0, maxBytes)
	};
}
function cutJson(json, maxBytes) {
	const sizeOf = (value) => Buffer.byteLength(JSON.stringify(value));
	let excess = sizeOf(json) - maxBytes;
	if (excess <= 0) return {
		body: json,
		truncated: false
	};
	const [list = []] = (Array.isArray(json) ? [json] : Object.values(Object(json))).filter(Array.isArray).sort((a, b) => sizeOf(b) - sizeOf(a));
	let kept = list.length;
	while (excess > 0 && kept > 1) excess -= sizeOf(list[--kept]) + 1;
	if (excess > 0) return cutText(JSON.stringify(json), maxBytes, true);
	const note = `Only the first ${kept} of ${list.length} items fit max_bytes (${maxBytes}). To see the rest, ask for smaller pages.`;
	list.length = kept;
	return {
		truncated: true,
		note,
		body: json
	};
}
function nextInHeader({ headers }) {
	return [...[headers.link ?? []].flat().join().matchAll(/<([^>]*)>([^<]*)/g)].find(([, , about = ""]) => /;\s*rel\s*=\s*("([^"]*\s)?next(\s[^"]*)?"|next\b(?!-))/i.test(about))?.[1];
}
function nextInBody(json) {
	const root = Object(json);
	return [
		root,
		root.links,
		root.links?.pages,
		root._links,
		root.paging,
		root.pagination,
		root.meta
	].map(Object).flatMap((holder) => NEXT.map((key) => holder[key]?.href ?? holder[key])).find((value) => typeof value === "string" && /^(https?:\/\/|[/?])/.test(value));
}
// packages/features/api/src/request.ts
const SEPARATORS = {
	spaceDelimited: "%20",
	pipeDelimited: "|"
};
function requestOf(operation, inputs, given, base) {
	const values = [...inputs].map(([name, parameter]) => ({
		...parameter,
		value: Object.hasOwn(given, name) ? given[name] : parameter.fallback
	})).filter(({ value }) => value !== void 0);
	const at = (where) => values.filter((each) => each.in === where);
	const [template = "", fixed] = operation.path.replace(/#.*/s, "").split("?");
	const fill = (text, encode) => text.replace(/\{([^{}]+)\}/g, (_, name) => encode(name, at("path").find((each) => each.name === name)?.value));
	const path = fill(template, segment);
	if (/\/(\.|%2e){1,2}(\/|$)/i.test(path)) throw new Error("The call was not made: its arguments would climb the path.");
	const url = new URL(base);
	url.pathname = base.pathname.replace(/\/+$/, "") + path;
	const query = at("query").flatMap((each) => queryOf(each, each.value));
	url.search = [fixed && fill(fixed, (_, value) => encode(textOf(value))), ...query].filter(Boolean).join("&");
	const headers = Object.fromEntries(at("header").map(({ name, value }) => [name.toLowerCase(), headerOf(name, value)]));
	const fields = at("field").map(({ name, value }) => [name, value]);
	const content = [...inputs.values()].some((each) => each.in === "field") ? Object.fromEntries(fields) : at("body")[0]?.value;
	if (content === void 0) return {
		method: operation.method,
		url,
		headers
	};
	const { type, body } = bodyOf(content, operation.sends ?? "application/json");
	return {
		method: operation.method,
		url,
		headers: {
			...headers,
			"content-type": type
		},
		body
	};
}
function segment(name, value) {
	const texts = [value].flat().map(textOf);
	const decoded = texts.join().replace(/%(?:25)*(2e|2f|5c|3b)/gi, (_, hex) => String.fromCharCode(Number.parseInt(hex, 16)));
	if (/(^|[/\\])\.{1,2}\s*([/\\;]|$)/.test(decoded)) throw new Error(`The call was not made: "${name}" would climb the path.`);
	if (/^[\s/\\]*$/.test(decoded)) throw new Error(`The call was not made: "${name}" is part of the path, and cannot be empty.`);
	return texts.map(encode).join();
}
function headerOf(name, value) {
	const text = [value].flat().map(textOf).join();
	if (/[^\t\x20-\x7e]/.test(text)) throw new Error(`The call was not made: the header "${name}" takes one line of ASCII.`);
	return text;
}
function queryOf({ name, style = "form", explode = style === "form", isJson }, value) {
	if (isJson) return written([[name, jsonOf(value)]]);
	if (style === "deepObject") return written(nested(name, value));
	if (typeof value !== "object" || value === null) return written([[name, textOf(value)]]);
	const pairs = Object.entries(value).map(([key, item]) => [Array.isArray(value) ? name : key, textOf(item)]);
	if (explode) return written(pairs);
	const items = Array.isArray(value) ? pairs.map(([, item]) => item) : pairs.flat();
	return [`${encode(name)}=${items.map(encode).join(SEPARATORS[style] ?? ",")}`];
}
function nested(name, value) {
	if (typeof value !== "object" || value === null) return [[name, textOf(value)]];
	return Object.entries(value).flatMap(([key, item]) => nested(`${name}[${key}]`, item));
}
function bodyOf(content, type) {
	if (/json|\*/.test(type)) return {
		type: type.includes("*") ? "application/json" : type,
		body: jsonOf(content)
	};
	if (!type.includes("form")) return {
		type,
		body: textOf(content)
	};
	const fields = Object.entries(Object(content));
	if (!type.startsWith("multipart")) return {
		type,
		body: written(fields.flatMap(([name, value]) => nested(name, value))).join("&")
	};
	const boundary = (0, node_crypto.randomUUID)();
	const parts = fields.map(([name, value]) => `--${boundary}\r\nContent-Disposition: form-data; name="${name.replace(/["\r\n]/g, encode)}"\r\n\r\n${textOf(value)}\r\n`);
	return {
		type: `multipart/form-data; boundary=${boundary}`,
		body: `${parts.join("")}--${boundary}--\r\n`
	};
}
function written(pairs) {
	return pairs.map((pair) => pair.map(encode).join("="));
}
function jsonOf(value) {
	const mark = (0, node_crypto.randomUUID)();
	return JSON.stringify(value, (_, item) => typeof item === "bigint" ? mark + item : item).replace(new RegExp(`"${mark}(-?\\d+)"`, "g"), "$1");
}
function textOf(value) {
	return typeof value === "object" && value !== null ? jsonOf(value) : String(value ?? "");
}
function encode(text) {
	return encodeURIComponent(Buffer.from(text).toString());
}
// packages/features/api/src/call.ts
const ERROR_BYTES = 4e3;
const MOST_PAGES = 1e3;
const pages = new Map();
async function call(offer, given, { env, signal }) {
	const scrub = require_access.scrubberOf(offer.service, env);
	try {
		const access = require_access.accessOf(offer.service, env);
		return await exchange(offer, await prepare(offer, given, access), access, scrub, signal);
	} catch (error) {
		throw new Error(scrub(`${offer.service.name}: ${error.message}`));
	}
}
async function prepare(offer, given, { base }) {
	if (given["next_page"]) {
		const page = pages.get(`${offer.name} ${given[NEXT_PAGE]}`);
		if (page?.url.origin === base.origin) return page;
		throw new Error(`${NEXT_PAGE} takes only what a reply of this operation gave as its ${NEXT_PAGE}.`);
	}
	const inputs = inputsOf(offer);
	return requestOf(offer.operation, inputs, await checkArguments(given, schemaOf(offer, inputs)), base);
}
async function exchange(offer, request, access, scrub, cancel) {
	const { timeout_ms = 3e4, max_bytes = 6e4 } = offer.service.settings;
	const timeout = AbortSignal.timeout(timeout_ms);
	const what = `${request.method} ${request.url.pathname}`;
	const fail = (error) => {
		const cause = timeout.aborted ? `it timed out after ${timeout_ms} ms (timeout_ms)` : error.message || error.code;
		const mayHaveActed = !require_operation.isIdempotent(request) && !/^(ECONNREFUSED|ENOTFOUND|EAI_AGAIN)$/.test(String(error.code));
		throw new Error(`${what} failed: ${cause}.${mayHaveActed ? " It may have taken effect, so look before you call it again." : ""}`);
	};
	const { response, url } = await require_send.send(request, access, AbortSignal.any([cancel, timeout]), Date.now() + timeout_ms).catch(fail);
	const isGood = response.statusCode < 300 || response.statusCode === 304;
	const { next, body, ...reply } = await readReply(response, isGood ? max_bytes : ERROR_BYTES, scrub).catch(fail);
	if (!isGood) throw new Error(`${what} gave ${failureOf(response, {
		...reply,
		body
	})}`);
	const nextUrl = next && request.method === "GET" && URL.canParse(next, url.href) ? new URL(next, url) : void 0;
	if (nextUrl?.origin === access.base.origin && url.origin === nextUrl.origin) {
		reply.next_page = scrub(nextUrl.href);
		pages.set(`${offer.name} ${reply.next_page}`, {
			...request,
			url: nextUrl
		});
		if (pages.size > MOST_PAGES) pages.delete(pages.keys().next().value);
	} else if (nextUrl) reply.note = `${reply.note ?? ""} The next page is on another origin, and is not followed: ${nextUrl.href}`.trim();
	return {
		...scrub(reply),
		body
	};
}
function failureOf(response, { status, body, location, truncated }) {
	const wait = require_send.header(response, "retry-after");
	return [
		`HTTP ${status} ${node_http.STATUS_CODES[status] ?? ""}`.trim(),
		require_send.isRedirect(status) && `It redirects to ${location}, which was not followed.`,
		wait && `Retry-After: ${wait}`,
		body !== null && (typeof body === "string" ? body : JSON.stringify(body)),
		truncated && "(The rest was cut.)"
	].filter(Boolean).join("\n");
}
// packages/features/api/src/listing.ts
const text = require_mini.optional(require_mini.string());
const reply = require_mini.object({
	status: require_mini.number(),
	truncated: require_mini.boolean(),
	content_type: text,
	note: text,
	location: text,
	next_page: text,
	body: require_mini.unknown()
});
function annotationsOf(offers) {
	const writes = offers.map(({ operation }) => operation).filter(require_operation.isWrite);
	return {
		readOnlyHint: writes.length === 0,
		destructiveHint: writes.length > 0,
		idempotentHint: writes.every(require_operation.isIdempotent),
		openWorldHint: true
	};
}
// packages/features/api/src/catalog-tools.ts
var catalog_tools_exports = require_cli.__exportAll({
	briefOf: () => briefOf,
	catalogTools: () => catalogTools
});
const annotations = {
	readOnlyHint: true,
	openWorldHint: false
};
const operation = require_mini.string().check(require_mini._maxLength(500), require_mini.describe("A name from search_operations"));
const brief = {
	name: require_mini.string(),
	method: require_mini.string(),
	path: require_mini.string(),
	summary: require_mini.string(),
	writes: require_mini.boolean()
};
const SCHEMA_BYTES = 3e4;
function catalogTools(catalog) {
	const { offers } = catalog;
	const services = [...new Set(offers.map(({ service }) => service.name))];
	return [
		require_cli.tool({
			name: "search_operations",
			description: `Find an operation among the ${offers.length} of these APIs: ${services.join(", ")}.`,
			input: require_mini.partial(require_mini.strictObject({
				query: require_mini.string().check(require_mini._maxLength(500)),
				service: require_mini._enum(services),
				limit: require_mini.int().check(require_mini._gte(1), require_mini._lte(100))
			})),
			output: require_mini.object({
				total: require_mini.number(),
				truncated: require_mini.boolean(),
				operations: require_mini.array(require_mini.object(brief))
			}),
			annotations,
			async run({ query = "", service, limit = 15 }) {
				const found = require_search.search(offers.filter((offer) => !service || offer.service.name === service), query);
				return {
					total: found.length,
					truncated: found.length > limit,
					operations: found.slice(0, limit).map(briefOf)
				};
			}
		}),
		require_cli.tool({
			name: "describe_operation",
			description: "Show an operation's arguments.",
			input: require_mini.strictObject({ operation }),
			output: require_mini.object({
				...brief,
				description: require_mini.string(),
				truncated: require_mini.boolean(),
				arguments: require_mini.unknown()
			}),
			annotations,
			async run({ operation }) {
				const offer = find(operation, catalog);
				return {
					...briefOf(offer),
					description: require_words.oneLine(offer.operation.description, 2e3),
					...fitted(schemaOf(offer))
				};
			}
		}),
		require_cli.tool({
			name: "call_operation",
			description: "Call an operation with the arguments that describe_operation shows.",
			input: require_mini.strictObject({
				operation,
				arguments: require_mini.optional(require_mini.record(require_mini.string(), require_mini.unknown()))
			}),
			output: reply,
			annotations: annotationsOf(offers),
			run: async ({ operation, arguments: given = {} }, context) => call(find(operation, catalog), Object.fromEntries(Object.entries(given).filter(([, value]) => value !== null)), context)
		})
	];
}
function briefOf({ name, operation }) {
	const { method, path, summary, description } = operation;
	return {
		name,
		method,
		path,
		summary: require_words.oneLine(summary || description, 120),
		writes: require_operation.isWrite(operation)
	};
}
function find(wanted, { offers, withheld }) {
	const among = (list) => list.filter(({ name, operation }) => name === wanted || operation.id === wanted);
	const [found, another] = among(offers);
	if (found && another) throw new Error(`Say which: ${among(offers).map(({ name }) => name).join(", ")}.`);
	if (found) return found;
	const [write] = among(withheld);
	if (write) throw new Error(`${write.name} is a write, and ${write.service.name} is read-only unless the user lists "${write.operation.id}" in its allow_writes.`);
	const close = require_cli.closest(wanted, offers.map(({ name }) => name));
	throw new Error(`There is no such operation. ${close ? `Did you mean "${close}"?` : "search_operations finds them."}`);
}
function fitted(schema) {
	const upTo = (value, depth) => {
		if (typeof value !== "object" || value === null) return value;
		if (Array.isArray(value)) return value.slice(0, 50).map((item) => upTo(item, depth));
		return depth === 0 ? {} : Object.fromEntries(Object.entries(value).map(([key, item]) => [key, upTo(item, depth - 1)]));
	};
	let shown = schema;
	for (let depth = 13; depth > 1 && JSON.stringify(shown).length > SCHEMA_BYTES; depth--) shown = upTo(schema, depth);
	return {
		truncated: shown !== schema,
		arguments: shown
	};
}
exports.annotationsOf = annotationsOf;
exports.briefOf = briefOf;
exports.call = call;
exports.catalogTools = catalogTools;
Object.defineProperty(exports, "catalog_tools_exports", {
	enumerable: true,
	get: function() {
		return catalog_tools_exports;
	}
});
exports.reply = reply;
exports.schemaOf = schemaOf;
