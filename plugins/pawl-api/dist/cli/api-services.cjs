"use strict";
const require_cli = require("../cli.cjs");
const require_advice = require("./api-advice.cjs");
const require_digest = require("./files-digest.cjs");
const require_access = require("./api-access.cjs");
const require_operation = require("./api-operation.cjs");
// packages/features/api/src/written.ts
function writtenOperation(id, { method = "GET", path, description = "", params = {}, body = {} }) {
	const usual = [
		"POST",
		"PUT",
		"PATCH"
	].includes(method) ? "body" : "query";
	const fields = Object.entries(body).map(([name, param]) => [name, {
		...param,
		in: "body"
	}]);
	const parameters = [...Object.entries(params), ...fields].map(([name, { in: where, required, ...schema }]) => {
		const place = where ?? (path.includes(`{${name}}`) ? "path" : usual);
		return {
			name,
			in: place === "body" ? "field" : place,
			required: schema.default === void 0 && (place === "path" || required === true),
			schema: {
				...!schema.enum && { type: typeOf(schema.default) },
				...schema.type === "array" && { items: {} },
				...schema
			},
			fallback: schema.default
		};
	});
	const stray = parameters.find(({ name, in: where }) => where === "path" && !path.includes(`{${name}}`));
	if (stray) throw new Error(`${id}: its path has no {${stray.name}}`);
	return {
		id,
		method,
		path,
		summary: description,
		description: "",
		tags: [],
		sends: parameters.some((each) => each.in === "field") ? "application/json" : void 0,
		parameters: () => require_operation.withPathParameters(path, parameters)
	};
}
function typeOf(fallback) {
	return Array.isArray(fallback) ? "array" : fallback === void 0 ? "string" : typeof fallback;
}
// packages/features/api/src/services.ts
const LONGEST_NAME = 64;
async function catalogOf({ config, project, env }) {
	const catalog = {
		offers: [],
		withheld: [],
		problems: require_advice.problemsIn(config)
	};
	const mistakes = config.flatMap(({ problems }) => problems.map(({ message }) => message));
	const services = Object.entries(require_cli.section(config, "api").services ?? {}).flatMap(([name, settings]) => {
		if (!mistakes.some((message) => message.startsWith(`api.services.${name}.`))) return [{
			name,
			settings
		}];
		catalog.problems.push(`api.services.${name}: it is not offered until its config is mended.`);
		return [];
	});
	const loaded = await Promise.all(services.map((service) => load(service, project, env)));
	const taken = new Set();
	for (const { service, operations, problems } of loaded) {
		const { include, exclude = [], allow_writes = [] } = service.settings;
		for (const operation of operations) {
			const offer = {
				name: toolName(service.name, operation, taken),
				operation,
				service
			};
			const isListed = allow_writes.some((name) => namesOf(operation, service).includes(name));
			const isIn = (patterns) => patterns.some((pattern) => matches(pattern, operation, service));
			if (isIn(exclude) || !(isListed || !include || isIn(include))) continue;
			(require_operation.isWrite(operation) && !isListed ? catalog.withheld : catalog.offers).push(offer);
		}
		catalog.problems.push(...require_access.scrubberOf(service, env)(problems).map((problem) => `api.services.${service.name}: ${problem}`));
	}
	return catalog;
}
async function load(service, project, env) {
	const { openapi, operations: written = {}, include = [], exclude = [], allow_writes = [] } = service.settings;
	const operations = [];
	const problems = [];
	const attempt = async (prefix, action) => {
		try {
			await action();
		} catch (error) {
			problems.push(prefix + error.message);
		}
	};
	for (const [id, each] of Object.entries(written)) await attempt("", () => operations.push(writtenOperation(id, each)));
	if (openapi) await attempt("its OpenAPI document was not loaded: ", async () => {
		const { loadDocument } = await Promise.resolve().then(() => require("./api-openapi-load.cjs"));
		const { operationsOf, serverOf } = await Promise.resolve().then(() => require("./api-openapi-operations.cjs"));
		const source = require_advice.expand(openapi, env);
		const root = await loadDocument(source, project, () => require_access.accessOf({
			...service,
			server: new URL(source).origin
		}, env));
		const server = serverOf(root) ?? "/";
		service.server = URL.canParse(server, source) ? new URL(server, source).href : server;
		for (const each of operationsOf(root)) if (!Object.hasOwn(written, each.id)) operations.push(each);
	});
	if (problems.length > 0) return {
		service,
		operations,
		problems
	};
	if (operations.length === 0) problems.push("it has no operations. Give it \"openapi\" or \"operations\".");
	else await attempt("", () => require_access.accessOf(service, env));
	const unmet = [...[...include, ...exclude].filter((pattern) => !operations.some((each) => matches(pattern, each, service))), ...allow_writes.filter((name) => !operations.some((each) => namesOf(each, service).includes(name)))];
	for (const name of unmet) {
		const close = require_cli.closest(name, operations.map(({ id }) => id));
		problems.push(`no operation is named "${name}".${close ? ` Did you mean "${close}"?` : ""}`);
	}
	return {
		service,
		operations,
		problems
	};
}
function namesOf({ id, method, path }, service) {
	return [
		id,
		`${method} ${path}`,
		safe(`${service.name}_${id}`)
	];
}
function matches(pattern, operation, service) {
	const test = require_advice.wildcard(pattern);
	return [
		...namesOf(operation, service),
		operation.path,
		...operation.tags.map((tag) => `tag:${tag}`)
	].some((name) => test.test(name));
}
function toolName(service, { id, method, path }, taken) {
	const plain = safe(`${service}_${id}`);
	const name = plain.length > LONGEST_NAME || taken.has(plain) ? `${plain.slice(0, 57)}_${require_digest.digestOf([
		service,
		id,
		method,
		path
	].join(), 6)}` : plain;
	taken.add(name);
	return name;
}
function safe(name) {
	return name.replace(/[^\w-]+/g, "_");
}
exports.catalogOf = catalogOf;
