"use strict";
// packages/features/api/src/operation.ts
const METHODS = [
	"GET",
	"HEAD",
	"OPTIONS",
	"POST",
	"PUT",
	"PATCH",
	"DELETE"
];
function isWrite({ method }) {
	return ![
		"GET",
		"HEAD",
		"OPTIONS"
	].includes(method);
}
function isIdempotent({ method }) {
	return method !== "POST" && method !== "PATCH";
}
function withPathParameters(path, declared) {
	return [...[...new Set([...path.matchAll(/\{([^{}]+)\}/g)].map(([, name = ""]) => name))].map((name) => ({
		name,
		in: "path",
		required: true,
		schema: { type: ["string", "integer"] },
		...declared.find((each) => each.in === "path" && each.name === name)
	})), ...declared.filter((each) => each.in !== "path")];
}
Object.defineProperty(exports, "METHODS", {
	enumerable: true,
	get: function() {
		return METHODS;
	}
});
Object.defineProperty(exports, "isIdempotent", {
	enumerable: true,
	get: function() {
		return isIdempotent;
	}
});
Object.defineProperty(exports, "isWrite", {
	enumerable: true,
	get: function() {
		return isWrite;
	}
});
Object.defineProperty(exports, "withPathParameters", {
	enumerable: true,
	get: function() {
		return withPathParameters;
	}
});
