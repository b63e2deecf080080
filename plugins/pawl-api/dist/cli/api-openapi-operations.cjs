"use strict";
const require_words = require("./runtime-words.cjs");
const require_operation = require("./api-operation.cjs");
// packages/features/api/src/openapi/schemas.ts
const KEPT = [
	"type",
	"enum",
	"const",
	"default",
	"format",
	"minimum",
	"maximum",
	"exclusiveMinimum",
	"exclusiveMaximum",
	"minLength",
	"maxLength",
	"minItems",
	"maxItems",
	"uniqueItems",
	"minProperties",
	"maxProperties"
];
const TYPES = [
	"string",
	"number",
	"integer",
	"boolean",
	"array",
	"object",
	"null"
];
const DEEPEST = 10;
const MOST_NODES = 1500;
function resolved(node, root) {
	let found = Object(node);
	for (let hops = 0; typeof found.$ref === "string"; hops++) {
		const { $ref, ...beside } = found;
		const target = $ref.split("/").slice(1).map((step) => decodeURIComponent(step).replaceAll("~1", "/").replaceAll("~0", "~")).reduce((value, step) => value?.[step], root);
		if (target === void 0 || hops > 50) throw new Error(`the document's reference ${$ref} leads nowhere`);
		found = {
			...target,
			...beside
		};
	}
	return found;
}
function standalone(schema, root) {
	for (let depth = DEEPEST;; depth--) {
		const budget = { left: MOST_NODES };
		const result = convert(schema, depth, [], {
			root,
			budget
		});
		if (budget.left >= 0 || depth === 1) return result;
	}
}
function convert(given, depth, above, how) {
	const node = resolved(given, how.root);
	const { $ref } = Object(given);
	const schema = ownKeywords(node);
	if (how.budget.left-- < 0 || depth <= 0 || above.includes($ref)) return schema;
	const inner = (child) => convert(child, depth - 1, $ref ? [...above, $ref] : above, how);
	const properties = Object.entries(Object(node.properties));
	const served = new Set(properties.filter(([, child]) => resolved(child, how.root).readOnly).map(([name]) => name));
	if (properties.length > 0) schema.properties = Object.fromEntries(properties.filter(([name]) => !served.has(name)).map(([name, child]) => [name, inner(child)]));
	if (Array.isArray(node.required)) schema.required = [...new Set(node.required.map(String))].filter((name) => !served.has(name));
	if (node.additionalProperties !== void 0 && !node.patternProperties) schema.additionalProperties = typeof node.additionalProperties === "boolean" ? node.additionalProperties : inner(node.additionalProperties);
	if (node.items && !node.prefixItems && !Array.isArray(node.items)) schema.items = inner(node.items);
	const branches = node.anyOf ?? node.oneOf;
	if (Array.isArray(branches) && branches.length > 0) schema.anyOf = branches.map(inner);
	if (Array.isArray(node.allOf) && node.allOf.length > 0) schema.allOf = node.allOf.map(inner);
	return node.nullable === true && (schema.anyOf || schema.allOf) ? { anyOf: [schema, { type: "null" }] } : schema;
}
function ownKeywords(node) {
	const schema = Object.fromEntries(KEPT.filter((key) => node[key] !== void 0).map((key) => [key, node[key]]));
	for (const [limit, exclusive] of [["minimum", "exclusiveMinimum"], ["maximum", "exclusiveMaximum"]]) if (schema[exclusive] === true) [schema[exclusive], schema[limit]] = [schema[limit], void 0];
	for (const key of KEPT.filter((each) => /m(in|ax)/i.test(each))) if (!Number.isFinite(schema[key])) delete schema[key];
	const types = [schema.type, node.nullable === true && node.type && "null"].flat().filter((type) => TYPES.includes(type));
	schema.type = types.length > 1 ? [...new Set(types)] : types[0];
	if (types.includes("array")) schema.items = {};
	const choices = Array.isArray(schema.enum) ? schema.enum.map((each) => node.type === "string" && each !== null ? String(each) : each) : [];
	schema.enum = choices.length > 0 ? [...new Set(node.nullable === true ? [...choices, null] : choices)] : void 0;
	if (typeof schema.format !== "string") schema.format = void 0;
	if (typeof schema.uniqueItems !== "boolean") schema.uniqueItems = void 0;
	if (typeof node.description === "string") schema.description = require_words.oneLine(node.description, 300);
	if (isPattern(node.pattern)) schema.pattern = node.pattern;
	return Object.fromEntries(Object.entries(schema).filter(([, value]) => value !== void 0));
}
function isPattern(pattern) {
	try {
		return typeof pattern === "string" && Boolean(new RegExp(pattern, "u"));
	} catch {
		return false;
	}
}
// packages/features/api/src/openapi/operations.ts
const SENDABLE = [
	/^application\/json/,
	/json/,
	/x-www-form-urlencoded/,
	/^multipart\/form-data/,
	/./
];
function operationsOf(root) {
	return Object.entries(Object(root.paths)).filter(([path]) => path.startsWith("/")).flatMap(([path, given]) => {
		const item = resolved(given, root);
		return require_operation.METHODS.filter((method) => item[method.toLowerCase()]).map((method) => operationOf(method, path, item, root));
	});
}
function serverOf(root) {
	const { url, variables } = Object(root.servers?.[0]);
	return typeof url === "string" ? url.replace(/\{([^{}]+)\}/g, (whole, name) => variables?.[name]?.default ?? whole) : void 0;
}
function operationOf(method, path, item, root) {
	const node = item[method.toLowerCase()];
	const body = () => method === "GET" || method === "HEAD" ? {} : resolved(node.requestBody, root);
	const sends = () => SENDABLE.flatMap((kind) => Object.keys(Object(body().content)).filter((type) => kind.test(type)))[0];
	return {
		id: String(node.operationId ?? `${method.toLowerCase()}${path.replace(/[^a-z\d]+/gi, "_").replace(/_$/, "")}`),
		method,
		path,
		summary: require_words.oneLine(`${node.deprecated ? "Deprecated. " : ""}${node.summary ?? ""}`),
		description: String(node.description ?? ""),
		tags: [node.tags ?? []].flat().map(String),
		get sends() {
			return sends();
		},
		parameters() {
			const declared = [item.parameters ?? [], node.parameters ?? []].flat().map((each) => resolved(each, root));
			const parameters = [...new Map(declared.map((each) => [`${each.in} ${each.name}`, each])).values()].filter((each) => [
				"path",
				"query",
				"header"
			].includes(each.in)).map((each) => parameterOf(each, root));
			const type = sends();
			const schema = type && (/json|form|\*/.test(type) ? standalone(body().content[type]?.schema, root) : { type: "string" });
			const sent = schema ? [{
				name: "body",
				in: "body",
				required: body().required === true,
				schema
			}] : [];
			return require_operation.withPathParameters(path, [...parameters, ...sent]);
		}
	};
}
function parameterOf({ name, in: where, required, schema, content, description, style, explode }, root) {
	const [media] = Object.values(Object(content));
	return {
		name: String(name),
		in: where,
		required: where === "path" || required === true,
		schema: {
			...standalone(schema ?? media?.schema, root),
			...description && { description: require_words.oneLine(String(description), 300) }
		},
		style,
		explode,
		isJson: media !== void 0
	};
}
exports.operationsOf = operationsOf;
exports.serverOf = serverOf;
