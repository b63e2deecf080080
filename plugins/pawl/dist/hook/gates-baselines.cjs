({
"./gates-baselines.cjs": function (exports, require, module, __filename) {
"use strict";
let node_path = require("node:path");
const require_hook = require("./main.cjs");
const require_src = require("./git.cjs");
// packages/features/gates/src/baselines.ts
async function stateOf(checkpoint, env) {
	return {
		head: checkpoint.head,
		at: checkpoint.at,
		tree: await require_src.treeOf(checkpoint, env)
	};
}
function without(changes, tree, like) {
	const before = new Map(tree);
	for (const change of changes) if (change.before) before.set(change.path, change.before);
	else before.delete(change.path);
	return {
		head: like.head,
		at: like.at,
		tree: before
	};
}
async function workSince(start, now, since, env) {
	const repository = {
		root: now.root,
		env
	};
	const heads = now.head !== void 0 && now.head !== start?.head && since.at > 0 ? (await require_src.foundations(repository, now.head, since)).filter((head) => head !== start?.head) : [];
	const others = await Promise.all(heads.slice(0, 3).map((head) => require_src.headCheckpoint(repository, head)));
	const baselines = start ? [start, ...others] : [asOf(since.at, now, others[0]?.head ?? now.head), ...others.slice(1)];
	const [changes = [], ...rest] = await Promise.all(baselines.map((baseline) => require_src.changesBetween(baseline, now, env)));
	const alsoChanged = rest.map((each) => new Set(each.map(({ path }) => path)));
	return {
		baselines,
		changes: changes.filter(({ path }) => alsoChanged.every((paths) => paths.has(path)))
	};
}
function asOf(at, now, head) {
	const loose = now.loose.filter(({ path }) => (require_hook.look((0, node_path.join)(now.root, path))?.ctimeMs ?? at) < at);
	return {
		...now,
		at,
		head,
		loose,
		nested: []
	};
}
exports.stateOf = stateOf;
exports.without = without;
exports.workSince = workSince;
},
});
