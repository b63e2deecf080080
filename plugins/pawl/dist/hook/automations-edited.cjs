({
"./automations-edited.cjs": function (exports, require, module, __filename) {
"use strict";
let node_path = require("node:path");
const require_hook = require("./main.cjs");
const require_root = require("./git-root.cjs");
// packages/features/automations/src/edited.ts
const WRITING_TOOL = /^(Write|Edit|MultiEdit|NotebookEdit)$/;
function editedFile({ tool_name, tool_input }, context) {
	const { file_path, notebook_path } = Object(tool_input);
	const given = file_path ?? notebook_path;
	return WRITING_TOOL.test(tool_name) && typeof given === "string" ? locate((0, node_path.resolve)(context.cwd, given), context) : void 0;
}
function locate(given, { cwd, project, env }) {
	const path = require_hook.realPath(given);
	const [own, ...others] = require_root.rootsOf(project, cwd, require_hook.homeFolder(env));
	const root = [...others, own].find((each) => each !== void 0 && require_hook.isInside(path, each));
	if (!root || !require_hook.look(path)?.isFile() || /\/(\.git|node_modules)\//.test(path.slice(root.length))) return void 0;
	return {
		path,
		root,
		base: root === own ? require_hook.realPath(project) : root
	};
}
Object.defineProperty(exports, "WRITING_TOOL", {
	enumerable: true,
	get: function() {
		return WRITING_TOOL;
	}
});
Object.defineProperty(exports, "editedFile", {
	enumerable: true,
	get: function() {
		return editedFile;
	}
});
Object.defineProperty(exports, "locate", {
	enumerable: true,
	get: function() {
		return locate;
	}
});
},
});
