"use strict";
let node_path = require("node:path");
const require_cli = require("../cli.cjs");
const require_placeholder = require("./shell-placeholder.cjs");
const require_picomatch$1 = require("./picomatch.cjs");
const require_settings = require("./gates-settings.cjs");
const require_tools = require("./gates-tools.cjs");
// packages/features/gates/src/workspace.ts
var import_picomatch = require_cli.__toESM(require_picomatch$1.require_picomatch(), 1);
const FIELDS = [
	"dependencies",
	"devDependencies",
	"peerDependencies",
	"optionalDependencies"
];
function dependents(manifests, changed) {
	const packages = manifests.map((path) => {
		const manifest = Object(require_cli.attempt(() => JSON.parse(require_cli.readText(path))));
		return {
			folder: (0, node_path.dirname)(path),
			name: manifest.name,
			needs: FIELDS.flatMap((field) => Object.keys(Object(manifest[field])))
		};
	}).sort((a, b) => b.folder.length - a.folder.length);
	const touched = new Set([...new Set(changed.map(node_path.dirname))].flatMap((folder) => packages.find((each) => require_cli.isInside(folder, each.folder)) ?? []));
	const affected = new Set(touched);
	for (const { name } of affected) for (const each of packages) if (each.needs.includes(name)) affected.add(each);
	return [...affected].filter((each) => !touched.has(each)).map(({ folder }) => folder);
}
// packages/features/gates/src/jobs.ts
const SHOWCASE = /(^|\/)(examples?|playgrounds?|templates?|fixtures|__fixtures__)\//;
function jobsOf(check, changed, tree, site) {
	if (check.enabled === false) return "it is switched off";
	const { root, base } = site;
	const preset = require_settings.PRESETS[check.preset ?? ""];
	const paths = changed.map((path) => (0, node_path.join)(root, path)).filter((path) => require_cli.isInside(path, base));
	const folderOf = check.dirs_with?.length ? markedFolders(check, paths, base) : () => base;
	const matches = matcherOf(check.if_changed);
	const byFolder = new Map();
	let hasMatch = false;
	for (const path of paths) {
		const folder = folderOf((0, node_path.dirname)(path));
		if (!matches((0, node_path.relative)(base, path)) && !(folder && matches((0, node_path.relative)(folder, path)))) continue;
		hasMatch = true;
		if (folder) byFolder.set(folder, byFolder.get(folder) ?? []).get(folder)?.push(path);
	}
	if (!hasMatch) return check.if_changed ? `no changed file matches ${check.if_changed.join(", ")}` : "nothing has changed";
	const isPerFile = require_placeholder.takesFiles(check.command ?? "");
	if (check.dirs_with?.length && check.command && !isPerFile) {
		const manifests = [...tree.keys()].filter((path) => /(^|\/)package\.json$/.test(path) && !(check.detected && SHOWCASE.test(path))).map((path) => (0, node_path.join)(root, path));
		for (const each of dependents(manifests, [...byFolder.values()].flat())) {
			const folder = folderOf(each);
			if (folder && !byFolder.has(folder)) byFolder.set(folder, []);
		}
	}
	if (byFolder.size === 0) return `no affected folder has ${check.dirs_with?.join(" or ")}`;
	const jobs = [...byFolder].filter(([folder]) => require_cli.look(folder) && (!check.detected || !preset || require_tools.isInUse(preset, [folder, site.project], site.env))).map(([folder, files]) => ({
		check,
		folder: (0, node_path.relative)(root, folder),
		command: check.command && require_settings.commandIn(folder, check.command),
		files: files.map((path) => (0, node_path.relative)(root, path))
	}));
	if (jobs.length === 0) return check.detected ? `${preset?.program} is not installed` : "its folders have been deleted";
	const useful = jobs.filter(({ files }) => !isPerFile || files.some((path) => tree.has(path)));
	return useful.length > 0 ? useful : "its files have only been deleted";
}
function matcherOf(globs = ["**"]) {
	const compile = (patterns) => {
		const bare = patterns.map((glob) => glob.replace(/\/+$/, "")).map((glob) => glob.includes("/") ? glob.replace(/^\.?\//, "") : `**/${glob}`);
		const matches = (0, import_picomatch.default)(bare.flatMap((glob) => [glob, `${glob}/**`]), { dot: true });
		return (path) => matches(path.replace(/[\n\r]/g, " "));
	};
	const wanted = globs.filter((glob) => glob[0] !== "!");
	const [includes, excludes] = [compile(wanted.length > 0 ? wanted : ["**"]), compile(globs.filter((glob) => glob[0] === "!").map((glob) => glob.slice(1)))];
	return (path) => includes(path) && !excludes(path);
}
function markedFolders({ dirs_with = [], preset, origins }, changed, base) {
	const isMarker = (0, import_picomatch.default)(dirs_with.map((glob) => glob.replace(/^(['"])(.*)\1$/, "$2")), { dot: true });
	const section = origins.dirs_with ? void 0 : require_settings.PRESETS[preset ?? ""]?.section;
	const counts = (folder, name) => isMarker(name) && (!section || !require_settings.SHARED_MARKERS.test(name) || section.test(require_cli.attempt(() => require_cli.readText((0, node_path.join)(folder, name))) ?? ""));
	const known = new Map(changed.filter((path) => counts((0, node_path.dirname)(path), (0, node_path.basename)(path))).map((path) => [(0, node_path.dirname)(path), true]));
	const isMarked = (folder) => {
		if (!known.has(folder)) known.set(folder, require_cli.list(folder).some(({ name }) => counts(folder, name)) || dirs_with.some((name) => name.includes("/") && require_cli.look((0, node_path.join)(folder, name))));
		return known.get(folder);
	};
	return (start) => {
		const found = require_cli.nearest(start, (folder) => !require_cli.isInside(folder, base) || isMarked(folder));
		return found && require_cli.isInside(found, base) ? found : void 0;
	};
}
Object.defineProperty(exports, "jobsOf", {
	enumerable: true,
	get: function() {
		return jobsOf;
	}
});
