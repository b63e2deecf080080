"use strict";
let node_fs = require("node:fs");
let node_path = require("node:path");
let node_buffer = require("node:buffer");
let node_os = require("node:os");
// packages/base/config/src/layers.ts
function section(config, name) {
	return mergeLayers(config.map(({ values }) => values[name]));
}
function mergeLayers(layers) {
	return layers.reduce(merge, {});
}
function merge(earlier, later) {
	if (!isMapping(earlier) || !isMapping(later)) return later ?? earlier;
	const keys = new Set([...Object.keys(earlier), ...Object.keys(later)]);
	return Object.fromEntries([...keys].map((key) => [key, merge(own(earlier, key), own(later, key))]));
}
function own(mapping, key) {
	return Object.hasOwn(mapping, key) ? mapping[key] : void 0;
}
function isMapping(value) {
	return typeof value === "object" && value !== null && !Array.isArray(value);
}
// packages/base/files/src/files.ts
function ifMissing(operation) {
	try {
		return operation();
	} catch (error) {
		const { code } = error;
		if (code === "ENOENT" || code === "ENOTDIR" || code === "ENAMETOOLONG") return void 0;
		throw error;
	}
}
function readJson(path) {
	const text = ifMissing(() => (0, node_fs.readFileSync)(path, "utf8"));
	try {
		return text === void 0 ? void 0 : JSON.parse(text);
	} catch {
		return;
	}
}
function replaceFile(path, content) {
	(0, node_fs.mkdirSync)((0, node_path.dirname)(path), {
		recursive: true,
		mode: 448
	});
	const draft = `${path}.${process.pid}.draft`;
	try {
		(0, node_fs.writeFileSync)(draft, content, { mode: 384 });
		(0, node_fs.renameSync)(draft, path);
	} catch (error) {
		(0, node_fs.rmSync)(draft, { force: true });
		throw error;
	}
}
function fingerprint({ ino, size, mode, mtimeMs, ctimeMs }) {
	return `${ino}:${size}:${mode}:${mtimeMs}:${ctimeMs}`;
}
// packages/base/files/src/names.ts
const ESCAPED_BYTE = /([\udc80-\udcff])/u;
function nameFromBytes(bytes) {
	if ((0, node_buffer.isUtf8)(bytes)) return bytes.toString();
	let name = "";
	for (let at = 0; at < bytes.length;) {
		const width = [
			1,
			2,
			3,
			4
		].find((count) => (0, node_buffer.isUtf8)(bytes.subarray(at, at + count)));
		name += width ? bytes.toString("utf8", at, at + width) : String.fromCharCode(56320 + bytes[at]);
		at += width ?? 1;
	}
	return name;
}
function onDisk(path) {
	if (!ESCAPED_BYTE.test(path)) return path;
	const parts = path.split(ESCAPED_BYTE);
	return Buffer.concat(parts.map((part, index) => index % 2 ? Buffer.of(part.charCodeAt(0) - 56320) : Buffer.from(part)));
}
// packages/base/files/src/paths.ts
function nearest(start, test) {
	for (let folder = start;; folder = (0, node_path.dirname)(folder)) {
		if (test(folder)) return folder;
		if ((0, node_path.dirname)(folder) === folder) return void 0;
	}
}
// packages/base/files/src/sweep.ts
function removeOlderThan(folder, days) {
	const cutoff = Date.now() - days * 864e5;
	for (const name of ifMissing(() => (0, node_fs.readdirSync)(folder)) ?? []) {
		const path = (0, node_path.join)(folder, name);
		if (((0, node_fs.lstatSync)(path, { throwIfNoEntry: false })?.mtimeMs ?? Number.POSITIVE_INFINITY) < cutoff) (0, node_fs.rmSync)(path, {
			recursive: true,
			force: true
		});
	}
}
// packages/base/files/src/text.ts
function readText(path) {
	return decode((0, node_fs.readFileSync)(path));
}
function decode(bytes) {
	return decodeAsMarked(bytes).replace(/^\uFEFF+/, "").replace(/\r\n?/g, "\n");
}
function decodeAsMarked(bytes) {
	const [first, second] = bytes;
	if (first === 255 && second === 254 || first !== 0 && second === 0) return bytes.toString("utf16le");
	if (first === 254 && second === 255 || first === 0 && second !== 0) return Buffer.from(bytes.subarray(0, bytes.length - bytes.length % 2)).swap16().toString("utf16le");
	return bytes.toString("utf8");
}
// packages/base/files/src/walk.ts
function look(path) {
	return ifMissing(() => (0, node_fs.lstatSync)(onDisk(path), { throwIfNoEntry: false }));
}
function list(folder) {
	try {
		return (0, node_fs.readdirSync)(onDisk(folder), {
			withFileTypes: true,
			encoding: "buffer"
		}).map((entry) => ({
			name: nameFromBytes(entry.name),
			isFolder: entry.isDirectory()
		})).sort((a, b) => a.name < b.name ? -1 : 1);
	} catch {
		return [];
	}
}
function* walk(folder, enter = () => true) {
	const pending = [folder];
	for (const current of pending) for (const { name, isFolder } of list(current)) {
		const path = current.endsWith("/") ? current + name : `${current}/${name}`;
		if (!isFolder) yield path;
		else if (enter(path, name)) pending.push(path);
	}
}
function pacer() {
	let since = Date.now();
	return () => {
		if (Date.now() - since < 5) return void 0;
		return new Promise((resume) => setImmediate(resume)).then(() => {
			since = Date.now();
		});
	};
}
// packages/base/config/src/places.ts
function homeFolder(env) {
	return (0, node_path.resolve)(env.HOME || (0, node_os.homedir)());
}
function claudeFolder(env) {
	return (0, node_path.resolve)(env.CLAUDE_CONFIG_DIR || (0, node_path.join)(homeFolder(env), ".claude"));
}
function dataFolder(env) {
	return (0, node_path.join)(claudeFolder(env), "pawl");
}
const PROJECT_MARKS = [
	".claude/pawl.yml",
	".claude/pawl.local.yml",
	"han.yml",
	".git"
];
function projectFolder(cwd, env) {
	const start = (0, node_path.resolve)(env.CLAUDE_PROJECT_DIR || cwd);
	const home = homeFolder(env);
	const found = nearest(start, (folder) => folder === home || PROJECT_MARKS.some((mark) => (0, node_fs.existsSync)((0, node_path.join)(folder, mark))));
	return found === void 0 || found === home ? start : found;
}
// packages/base/config/src/load.ts
const SETTLING_MS = 20;
async function loadConfig(source) {
	const userFile = (0, node_path.join)(claudeFolder(source.env), "pawl.yml");
	const projectFile = (0, node_path.join)(source.project, ".claude", "pawl.yml");
	return (await Promise.all([
		loadLayer("user", userFile, source),
		projectFile === userFile ? void 0 : loadLayer("project", projectFile, source),
		loadLayer("local", (0, node_path.join)(source.project, ".claude", "pawl.local.yml"), source)
	])).filter((layer) => layer !== void 0);
}
async function loadLayer(scope, file, source) {
	try {
		const stats = ifMissing(() => (0, node_fs.statSync)(file, { throwIfNoEntry: false }));
		if (!stats) return void 0;
		const cacheable = source.build !== void 0 && Date.now() - stats.ctimeMs > SETTLING_MS;
		const key = [
			source.build,
			scope,
			file,
			fingerprint(stats)
		].join("\n");
		const cache = (0, node_path.join)(dataFolder(source.env), "cache", `config-${shortName(`${source.build}\n${file}`)}.json`);
		const cached = cacheable ? bestEffort(() => readJson(cache)) : void 0;
		if (cached?.key === key) return cached.layer;
		const { readLayer } = await Promise.resolve().then(() => require("./config-read.cjs"));
		const layer = readLayer(scope, file, stats, await source.sections());
		if (cacheable) bestEffort(() => replaceFile(cache, JSON.stringify({
			key,
			layer
		})));
		return layer;
	} catch (error) {
		return {
			scope,
			file,
			values: {},
			problems: [{
				file,
				line: 1,
				message: error.message
			}]
		};
	}
}
function bestEffort(operation) {
	try {
		return operation();
	} catch {
		return;
	}
}
function shortName(text) {
	let hash = 0x811c9dc5;
	for (let index = 0; index < text.length; index++) hash = Math.imul(hash ^ text.charCodeAt(index), 16777619);
	return (hash >>> 0).toString(16);
}
// packages/base/config/src/problem.ts
function describeProblem({ file, line, message }) {
	return `${file}:${line}: ${message}`;
}
// packages/base/runtime/src/context.ts
async function createContext(plugin, { cwd, env, session, call }) {
	const project = projectFolder(cwd, env);
	const data = dataFolder(env);
	const faults = [];
	let claimed;
	return {
		env,
		cwd,
		project,
		data,
		faults,
		config: await loadConfig({
			project,
			env,
			sections: () => sectionsOf(plugin),
			build: build()
		}),
		async record(stream, entry) {
			try {
				(await Promise.resolve().then(() => require("./journal.cjs"))).append(data, stream, {
					...entry,
					session,
					project
				});
			} catch (error) {
				faults.push(`pawl could not write its journal: ${error.message}`);
			}
		},
		once: async (key) => (await Promise.resolve().then(() => require("./runtime-claims.cjs"))).isFirst(data, `${session}\n${key}`),
		claim() {
			claimed ??= Promise.resolve().then(() => require("./runtime-claims.cjs")).then(({ claimCall }) => !call || claimCall(data, call.key(), call.transport));
			return claimed;
		}
	};
}
async function sectionsOf({ features }) {
	return Object.fromEntries(await Promise.all(features.map(async ({ name, schema }) => [name, await schema()])));
}
function build() {
	const stats = typeof __filename === "string" && __filename.endsWith(".cjs") && (0, node_fs.statSync)(__filename, { throwIfNoEntry: false });
	return stats ? `${__filename}:${fingerprint(stats)}` : void 0;
}
// packages/base/runtime/src/plain.ts
const ESCAPES = /\x1b(?:\[[0-?]*[ -/]*[@-~]|\][^\x07\x1b\n]{0,2000}(?:\x07|\x1b\\))/g;
const CONTROLS = /[\x00-\x08\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]/g;
function plain(text) {
	return text.replace(ESCAPES, "").replace(CONTROLS, "");
}
// packages/base/runtime/src/command.ts
var UsageError = class extends Error {};
// packages/base/runtime/src/plugin.ts
function hook(event, handle, options = {}) {
	return {
		event,
		handle,
		...options
	};
}
const TOOL_FIELDS = [
	...[
		"hook_event_name",
		"session_id",
		"cwd",
		"permission_mode",
		"agent_id",
		"agent_type"
	],
	"tool_name",
	"tool_input",
	"tool_use_id"
];
[...TOOL_FIELDS], [...TOOL_FIELDS];
// packages/features/gates/src/index.ts
const gates = {
	name: "gates",
	schema: async () => (await Promise.resolve().then(() => require("./gates-schema.cjs"))).schema,
	hooks: [
		hook("SessionStart", async (event, context) => (await Promise.resolve().then(() => require("./gates-turn.cjs"))).beginTurn(event, context)),
		hook("UserPromptSubmit", async (event, context) => (await Promise.resolve().then(() => require("./gates-turn.cjs"))).beginTurn(event, context)),
		hook("Stop", async (event, context) => (await Promise.resolve().then(() => require("./gates-turn.cjs"))).checkTurn(event, context), { timeout: 1800 })
	]
};
// packages/plugins/pawl/src/plugin.ts
const plugin = {
	name: "pawl",
	version: "0.1.0",
	description: "Stops the agent from destroying work or finishing with something newly broken.",
	features: [{
		name: "guard",
		schema: async () => (await Promise.resolve().then(() => require("./guard-schema.cjs"))).schema,
		commands: async () => [(await Promise.resolve().then(() => require("./guard-explain.cjs"))).explain],
		hooks: [hook("PreToolUse", async (event, context) => (await Promise.resolve().then(() => require("./guard-guard.cjs"))).guardCall(event, context)), hook("UserPromptExpansion", async (event, context) => (await Promise.resolve().then(() => require("./guard-explain.cjs"))).explainInClient(event, context), { matcher: "pawl:explain" })]
	}, gates]
};
Object.defineProperty(exports, "UsageError", {
	enumerable: true,
	get: function() {
		return UsageError;
	}
});
Object.defineProperty(exports, "createContext", {
	enumerable: true,
	get: function() {
		return createContext;
	}
});
Object.defineProperty(exports, "describeProblem", {
	enumerable: true,
	get: function() {
		return describeProblem;
	}
});
Object.defineProperty(exports, "fingerprint", {
	enumerable: true,
	get: function() {
		return fingerprint;
	}
});
Object.defineProperty(exports, "ifMissing", {
	enumerable: true,
	get: function() {
		return ifMissing;
	}
});
Object.defineProperty(exports, "isMapping", {
	enumerable: true,
	get: function() {
		return isMapping;
	}
});
Object.defineProperty(exports, "list", {
	enumerable: true,
	get: function() {
		return list;
	}
});
Object.defineProperty(exports, "look", {
	enumerable: true,
	get: function() {
		return look;
	}
});
Object.defineProperty(exports, "nameFromBytes", {
	enumerable: true,
	get: function() {
		return nameFromBytes;
	}
});
Object.defineProperty(exports, "nearest", {
	enumerable: true,
	get: function() {
		return nearest;
	}
});
Object.defineProperty(exports, "onDisk", {
	enumerable: true,
	get: function() {
		return onDisk;
	}
});
Object.defineProperty(exports, "pacer", {
	enumerable: true,
	get: function() {
		return pacer;
	}
});
Object.defineProperty(exports, "plain", {
	enumerable: true,
	get: function() {
		return plain;
	}
});
Object.defineProperty(exports, "plugin", {
	enumerable: true,
	get: function() {
		return plugin;
	}
});
Object.defineProperty(exports, "readJson", {
	enumerable: true,
	get: function() {
		return readJson;
	}
});
Object.defineProperty(exports, "readText", {
	enumerable: true,
	get: function() {
		return readText;
	}
});
Object.defineProperty(exports, "removeOlderThan", {
	enumerable: true,
	get: function() {
		return removeOlderThan;
	}
});
Object.defineProperty(exports, "replaceFile", {
	enumerable: true,
	get: function() {
		return replaceFile;
	}
});
Object.defineProperty(exports, "section", {
	enumerable: true,
	get: function() {
		return section;
	}
});
Object.defineProperty(exports, "walk", {
	enumerable: true,
	get: function() {
		return walk;
	}
});
