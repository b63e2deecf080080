"use strict";
let node_fs = require("node:fs");
let node_path = require("node:path");
const require_hook = require("./main.cjs");
// packages/base/git/src/root.ts
function findRoot(path) {
	return require_hook.nearest(path, (folder) => {
		const gitFolder = gitFolderOf(folder);
		return gitFolder !== void 0 && (0, node_fs.existsSync)((0, node_path.join)(gitFolder, "HEAD"));
	});
}
function currentBranch(root) {
	const head = require_hook.ifMissing(() => (0, node_fs.readFileSync)((0, node_path.join)(gitFolderOf(root) ?? root, "HEAD"), "utf8"));
	return /^ref: refs\/heads\/(.+)/.exec(head ?? "")?.[1];
}
function gitFolderOf(root) {
	const path = (0, node_path.join)(root, ".git");
	if (!(0, node_fs.existsSync)(path)) return void 0;
	if ((0, node_fs.statSync)(path).isDirectory()) return path;
	const target = /^gitdir: (.+)/.exec((0, node_fs.readFileSync)(path, "utf8"))?.[1];
	return target && (0, node_path.resolve)(root, target.trim());
}
function commonFolderOf(root) {
	const own = gitFolderOf(root);
	return own && (0, node_path.resolve)(own, require_hook.ifMissing(() => (0, node_fs.readFileSync)((0, node_path.join)(own, "commondir"), "utf8").trim()) ?? ".");
}
function rootsOf(project, cwd, home) {
	const [start, here, top] = [
		project,
		cwd,
		home
	].map((path) => require_hook.realPath(path));
	const isProject = (root) => root !== void 0 && !require_hook.isInside(top, root) && root !== "/tmp";
	const own = [findRoot(start), start].find(isProject);
	return [...new Set([own, findRoot(here)])].filter(isProject);
}
Object.defineProperty(exports, "commonFolderOf", {
	enumerable: true,
	get: function() {
		return commonFolderOf;
	}
});
Object.defineProperty(exports, "currentBranch", {
	enumerable: true,
	get: function() {
		return currentBranch;
	}
});
Object.defineProperty(exports, "findRoot", {
	enumerable: true,
	get: function() {
		return findRoot;
	}
});
Object.defineProperty(exports, "gitFolderOf", {
	enumerable: true,
	get: function() {
		return gitFolderOf;
	}
});
Object.defineProperty(exports, "rootsOf", {
	enumerable: true,
	get: function() {
		return rootsOf;
	}
});
