({
"./files-globs.cjs": function (exports, require, module, __filename) {
"use strict";
const require_rolldown_runtime = require("./rolldown-runtime.cjs");
let node_path = require("node:path");
const require_picomatch$1 = require("./picomatch.cjs");
const require_hook = require("./main.cjs");
// packages/base/files/src/globs.ts
var import_picomatch = require_rolldown_runtime.__toESM(require_picomatch$1.require_picomatch(), 1);
function pathMatcher(globs, project, home) {
	const tests = globs.map((glob) => {
		const bare = glob.replace(/\/+$/, "");
		const base = bare.startsWith("~/") ? home : bare.startsWith("/") ? "/" : project;
		const rest = bare.includes("/") ? bare.replace(/^[~.]?\//, "") : `**/${bare}`;
		const matches = (0, import_picomatch.default)([rest, `${rest}/**`], { dot: true });
		return (path) => require_hook.isInside(path, base) && matches((0, node_path.relative)(base, path)) || base === "/" && require_hook.isInside(path, (0, node_path.join)(project, rest));
	});
	return (path) => tests.some((test) => test(path));
}
exports.pathMatcher = pathMatcher;
},
});
