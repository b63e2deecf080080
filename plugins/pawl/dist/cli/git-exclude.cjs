"use strict";
let node_path = require("node:path");
const require_cli = require("../cli.cjs");
const require_edit = require("./files-edit.cjs");
const require_git = require("./git-git.cjs");
const require_root = require("./git-root.cjs");
// packages/base/git/src/exclude.ts
async function keepOutOfGit(file, env) {
	const path = (0, node_path.join)(require_cli.realPath((0, node_path.dirname)(file)), (0, node_path.basename)(file));
	const root = require_root.findRoot(path);
	if (!root || await require_git.gitOr({
		root,
		env
	}, [
		"check-ignore",
		"--no-index",
		"--",
		path
	]) !== void 0) return;
	const pattern = `/${(0, node_path.relative)(root, path).replace(/[\\*?[]/g, "\\$&")}`;
	await require_edit.editFile((0, node_path.join)(require_root.commonFolderOf(root), "info/exclude"), (text = "") => `${text}${text === "" || text.endsWith("\n") ? "" : "\n"}${pattern}\n`);
}
Object.defineProperty(exports, "keepOutOfGit", {
	enumerable: true,
	get: function() {
		return keepOutOfGit;
	}
});
