"use strict";
const require_plugin = require("./pawl-plugin.cjs");
let node_crypto = require("node:crypto");
let node_fs = require("node:fs");
let node_fs_promises = require("node:fs/promises");
let node_path = require("node:path");
// packages/base/git/src/git.ts
var GitError = class extends Error {};
const REDIRECTS = /^GIT_(DIR|WORK_TREE|INDEX_FILE|COMMON_DIR|OBJECT_DIRECTORY|PREFIX|\w+_PATHSPECS)$/;
const TIMEOUT = 2e4;
async function git(repository, args, options) {
	return require_plugin.nameFromBytes(await gitBytes(repository, args, options));
}
async function gitBytes({ root, env }, args, options = {}) {
	const { run } = await Promise.resolve().then(() => require("./shell-run.cjs"));
	const inherited = Object.fromEntries(Object.entries(env).filter(([name]) => !REDIRECTS.test(name)));
	const result = await run("git", args, {
		...options,
		cwd: root,
		env: {
			...inherited,
			GIT_OPTIONAL_LOCKS: "0",
			GIT_TERMINAL_PROMPT: "0",
			LC_ALL: "C",
			...options.env
		},
		timeout: TIMEOUT
	}).catch((error) => {
		throw new Error(error.code === "ENOENT" ? "git is not on PATH" : `git could not start: ${error.message}`);
	});
	if (result.timedOut) throw new Error(`git ${args[0]} took more than ${TIMEOUT / 1e3} s`);
	if (result.cut) throw new Error(`git ${args[0]} gave too much output`);
	if (result.exitCode !== 0) throw new GitError(`git ${args[0]} failed: ${result.stderr.toString().split("\n")[0]}`);
	return result.stdout;
}
// packages/base/git/src/objects.ts
const READ_WHOLE = 2097152;
function objectPath(data, hash) {
	return (0, node_path.join)(data, "objects", hash.slice(0, 2), hash.slice(2));
}
function isLink(mode) {
	return (mode & node_fs.constants.S_IFMT) === node_fs.constants.S_IFLNK;
}
function hashOf(content) {
	return (0, node_crypto.createHash)("sha1").update(`blob ${content.length}\0`).update(content).digest("hex");
}
function saveBytes(data, content) {
	const hash = hashOf(content);
	if (!renew(data, hash)) require_plugin.replaceFile(objectPath(data, hash), content);
	return hash;
}
async function saveFile(data, path, { mode, size }) {
	if (size > READ_WHOLE) return {
		...await saveLargeFile(data, path),
		mode
	};
	const content = isLink(mode) ? (0, node_fs.readlinkSync)(require_plugin.onDisk(path), "buffer") : (0, node_fs.readFileSync)(require_plugin.onDisk(path));
	return {
		hash: saveBytes(data, content),
		mode,
		size: content.length
	};
}
function renew(data, hash) {
	const now = new Date();
	return require_plugin.ifMissing(() => (0, node_fs.utimesSync)(objectPath(data, hash), now, now) ?? true) ?? false;
}
async function saveLargeFile(data, path) {
	const draft = (0, node_path.join)(data, "objects", "drafts", (0, node_crypto.randomUUID)());
	await (0, node_fs_promises.mkdir)((0, node_path.dirname)(draft), {
		recursive: true,
		mode: 448
	});
	try {
		await (0, node_fs_promises.copyFile)(require_plugin.onDisk(path), draft, node_fs.constants.COPYFILE_FICLONE);
		await (0, node_fs_promises.chmod)(draft, 384);
		const { size } = await (0, node_fs_promises.stat)(draft);
		const digest = (0, node_crypto.createHash)("sha1").update(`blob ${size}\0`);
		for await (const chunk of (0, node_fs.createReadStream)(draft)) digest.update(chunk);
		const hash = digest.digest("hex");
		await (0, node_fs_promises.mkdir)((0, node_path.dirname)(objectPath(data, hash)), {
			recursive: true,
			mode: 448
		});
		await (0, node_fs_promises.rename)(draft, objectPath(data, hash));
		return {
			hash,
			size
		};
	} finally {
		await (0, node_fs_promises.rm)(draft, { force: true });
	}
}
// packages/base/git/src/rebuildable.ts
const words = (text) => new Set(text.trim().split(/\s+/));
const TOOL_FOLDERS = words(`
  node_modules bower_components jspm_packages .pnpm-store .npm .turbo .nx .next .nuxt .output .svelte-kit .astro .angular
  .docusaurus .parcel-cache .vite .vitest .swc .expo .nyc_output .rpt2_cache .sass-cache .cache storybook-static
  playwright-report __pycache__ .pytest_cache .mypy_cache .ruff_cache .hypothesis .tox .nox .venv venv .eggs htmlcov
  .ipynb_checkpoints site-packages .gradle .dart_tool .stack-work dist-newstyle .zig-cache zig-out .terraform
  .terragrunt-cache .serverless .aws-sam cdk.out .jekyll-cache DerivedData CMakeFiles autom4te.cache .phpunit.cache
`);
const OUTPUT_FOLDERS = words(`
  dist build out output target coverage lib libs es esm cjs umd types typings bin obj pkg gen generated __generated__
  _build .build _site site public static www vendor deps Pods tmp temp .tmp .temp cache caches log logs reports
  test-results test-output artifacts release debug Release Debug env .env .yarn .bundle .vercel .netlify .wrangler
  .idea .vs bundle compiled packs
`);
const TOOL_FOLDER_PATTERN = /\.(egg-info|dist-info|dSYM)$|^cmake-build-|^bazel-/;
const OUTPUT_FOLDER_PATTERN = /^\.?(dist|build|out|coverage|tmp|temp|venv)[-_.\d]|[-_.](dist|build|out|cache|reports?|venv)$/;
const TOOL_FILE_PATTERN = /\.(py[co]|o|class|tsbuildinfo|log|log\.\d+|sw[po]|gcda|gcno|profraw)$|^(\.DS_Store|Thumbs\.db|\.(eslint|stylelint)cache|\.coverage(\..*)?|nohup\.out)$/;
const OUTPUT_FILE_PATTERN = /\.(a|so|dylib|dll|exe|obj|lib|d|wasm|node|jar|war|whl|tgz|vsix|map|min\.(js|css)|d\.[cm]?ts|tmp|temp|pid|cache|out|prof|lcov|orig|rej|aux|toc|lock|lockb)$|^(coverage\.\w+|lcov\.info|junit\.xml|package-lock\.json|pnpm-lock\.yaml|tags)$|[._]generated\.\w+$/;
function isToolFolder(name) {
	return TOOL_FOLDERS.has(name) || TOOL_FOLDER_PATTERN.test(name);
}
function looksRebuildable(path, is) {
	const names = path.split("/");
	const last = names.at(-1);
	if (names.some(isToolFolder)) return true;
	if (!is.folder && (TOOL_FILE_PATTERN.test(last) || is.ignored && OUTPUT_FILE_PATTERN.test(last))) return true;
	return is.ignored && is.folder && (OUTPUT_FOLDERS.has(last) || OUTPUT_FOLDER_PATTERN.test(last));
}
// packages/base/git/src/root.ts
function findRoot(path) {
	return require_plugin.nearest(path, (folder) => {
		const gitFolder = gitFolderOf(folder);
		return gitFolder !== void 0 && (0, node_fs.existsSync)((0, node_path.join)(gitFolder, "HEAD"));
	});
}
function gitFolderOf(root) {
	const path = (0, node_path.join)(root, ".git");
	if (!(0, node_fs.existsSync)(path)) return void 0;
	if ((0, node_fs.statSync)(path).isDirectory()) return path;
	const target = /^gitdir: (.+)/.exec((0, node_fs.readFileSync)(path, "utf8"))?.[1];
	return target && (0, node_path.resolve)(root, target.trim());
}
// packages/base/git/src/status.ts
const FLAGS = [
	"--porcelain=v2",
	"-z",
	"--branch",
	"--no-ahead-behind",
	"--no-renames",
	"--untracked-files=all"
];
const MORE_FLAGS = ["--ignored=matching", "--ignore-submodules=none"];
async function status(repository, paths = []) {
	const pathspecs = paths.map((path) => `:(literal)${path}`);
	const result = { entries: [] };
	for (const line of (await git(repository, [
		"status",
		...FLAGS,
		...MORE_FLAGS,
		"--",
		...pathspecs
	])).split("\0")) if (line[0] === "?" || line[0] === "!") result.entries.push(unknownToGit(line));
	else if (line[0] === "1" || line[0] === "u") result.entries.push(tracked(line));
	else result.head ??= /^# branch\.oid ([0-9a-f]+)$/.exec(line)?.[1];
	return result;
}
function unknownToGit(line) {
	const isFolder = line.endsWith("/");
	const state = line[0] === "?" ? "untracked" : "ignored";
	return {
		path: line.slice(2, isFolder ? -1 : void 0),
		state,
		isFolder,
		staged: false,
		unstaged: true
	};
}
function tracked(line) {
	const fields = line.split(" ");
	const [kind, [index, worktree] = "..", submodule = "", , , , , blob] = fields;
	const isFolder = submodule.startsWith("S");
	return {
		path: fields.slice(kind === "u" ? 10 : 8).join(" "),
		state: "tracked",
		isFolder,
		staged: index !== ".",
		unstaged: worktree !== ".",
		stagedBlob: kind === "1" && !isFolder && index !== "." && index !== "D" ? blob : void 0
	};
}
// packages/base/git/src/checkpoint.ts
const LIMITS = {
	files: 2e4,
	ignoredFiles: 200,
	fileBytes: 20971520,
	bytes: 0xc800000
};
const underWay = new Map();
function takeCheckpoint(data, repository, previous) {
	const key = `${data}\0${repository.root}`;
	const checkpoint = underWay.get(key) ?? take(data, repository, previous).finally(() => underWay.delete(key));
	underWay.set(key, checkpoint);
	return checkpoint;
}
async function headCheckpoint(repository, revision = "HEAD") {
	const head = await git(repository, [
		"rev-parse",
		"--verify",
		"--quiet",
		"--end-of-options",
		`${revision}^{commit}`
	]).catch((error) => error instanceof GitError ? "" : Promise.reject(error));
	return {
		v: 1,
		root: repository.root,
		at: 0,
		head: head.trim() || void 0,
		loose: [],
		nested: []
	};
}
async function take(data, repository, previous) {
	const { root, env } = repository;
	const at = Date.now();
	const { head, entries } = findRoot(root) === root ? await status(repository) : {
		head: void 0,
		entries: everyFile(root)
	};
	const wanted = entries.filter(({ path, state, isFolder }) => state === "ignored" ? !isFolder && !looksRebuildable(path, {
		ignored: true,
		folder: false
	}) : state === "tracked" || !path.split("/").slice(0, -1).some(isToolFolder));
	const files = wanted.filter(({ state, isFolder }) => !isFolder && state !== "ignored");
	const ignored = wanted.filter(({ state }) => state === "ignored").slice(0, LIMITS.ignoredFiles);
	const nested = [];
	for (const { path } of wanted.filter(({ isFolder }) => isFolder)) {
		const inner = `${root}/${path}`;
		if (findRoot(inner) !== inner || path.startsWith(".claude/worktrees/")) continue;
		nested.push(await take(data, {
			root: inner,
			env
		}, previous?.nested.find((each) => each.root === inner)));
	}
	return {
		v: 1,
		root,
		at,
		head,
		loose: await copy(data, root, [...files.slice(0, LIMITS.files), ...ignored], previous),
		nested,
		partial: files.length > LIMITS.files || void 0
	};
}
function everyFile(root) {
	const entries = [];
	for (const path of require_plugin.walk(root, (_path, name) => name !== ".git" && !isToolFolder(name))) if (entries.push({
		state: "untracked",
		isFolder: false,
		staged: false,
		unstaged: true,
		path: path.slice(root.length + 1)
	}) > LIMITS.files) break;
	return entries;
}
async function copy(data, root, entries, previous) {
	const known = new Map(previous?.loose.map((file) => [file.path, file]));
	const loose = new Map();
	const pace = require_plugin.pacer();
	let room = LIMITS.bytes;
	for (const { path, state } of entries) {
		await pace();
		const file = {
			path,
			ignored: state === "ignored" || void 0
		};
		loose.set(path, file);
		const stats = require_plugin.look(`${root}/${path}`);
		if (!stats?.isFile() && !stats?.isSymbolicLink()) continue;
		file.fingerprint = require_plugin.fingerprint(stats);
		file.mode = stats.mode;
		if (stats.size > Math.min(room, LIMITS.fileBytes)) continue;
		room -= stats.size;
		const { hash, fingerprint: before } = known.get(path) ?? {};
		file.hash = hash && before === file.fingerprint && stats.ctimeMs < (previous?.at ?? 0) - 20 && renew(data, hash) ? hash : await saveFile(data, `${root}/${path}`, stats).then((saved) => saved.hash, () => void 0);
	}
	return [...loose.values()];
}
// packages/base/git/src/changes.ts
const GITLINK = 57344;
const PATHS_PER_CALL = 500;
async function changesBetween(before, after, env) {
	const repository = {
		root: after.root,
		env
	};
	const [looseBefore, looseAfter] = [byPath(before.loose), byPath(after.loose)];
	const paths = new Set([
		...looseBefore.keys(),
		...looseAfter.keys(),
		...await committedChanges(repository, before, after)
	]);
	for (const { root } of [...before.nested, ...after.nested]) paths.add(root.slice(after.root.length + 1));
	const [committedBefore, committedAfter] = await Promise.all([committedVersions(repository, before.head, [...paths].filter((path) => !looseBefore.has(path))), committedVersions(repository, after.head, [...paths].filter((path) => !looseAfter.has(path)))]);
	const changes = [];
	for (const path of paths) {
		const [was, is] = [looseBefore.get(path), looseAfter.get(path)];
		const old = was ? versionOf(was) : committedBefore.get(path);
		const now = is ? versionOf(is) : committedAfter.get(path);
		const inner = `${after.root}/${path}`;
		const [innerBefore, innerAfter] = [before, after].map(({ nested }) => nested.find(({ root }) => root === inner));
		if (innerBefore || innerAfter || old?.mode === GITLINK || now?.mode === GITLINK) {
			if (findRoot(inner) !== inner) continue;
			const at = (commit) => headCheckpoint({
				root: inner,
				env
			}, commit?.hash);
			const nested = await changesBetween(innerBefore ?? await at(old), innerAfter ?? await at(now), env);
			for (const change of nested) changes.push({
				...change,
				path: `${path}/${change.path}`
			});
		} else if (!isSame(old, now)) changes.push({
			path,
			before: old,
			after: now,
			ignored: (is ?? was)?.ignored
		});
	}
	return changes.sort((a, b) => a.path < b.path ? -1 : 1);
}
function byPath(files) {
	return new Map(files.map((file) => [file.path, file]));
}
function versionOf({ hash, mode, fingerprint }) {
	return mode === void 0 ? void 0 : {
		hash,
		mode,
		fingerprint
	};
}
function isSame(a, b) {
	if (!a || !b) return a === b;
	if (!a.hash || !b.hash) return a.fingerprint === b.fingerprint;
	return a.hash === b.hash && isLink(a.mode) === isLink(b.mode) && (isLink(a.mode) || !((a.mode ^ b.mode) & 64));
}
async function committedChanges(repository, before, after) {
	if (before.head === after.head) return [];
	return (await git(repository, before.head && after.head ? [
		"diff-tree",
		"-r",
		"-z",
		"--name-only",
		"--no-renames",
		before.head,
		after.head
	] : [
		"ls-tree",
		"-r",
		"-z",
		"--name-only",
		before.head ?? after.head
	])).split("\0").filter(Boolean);
}
async function committedVersions(repository, commit, paths) {
	const versions = new Map();
	if (!commit || paths.length === 0) return versions;
	const listing = await git(repository, [
		"ls-tree",
		"-r",
		"-z",
		commit,
		"--",
		...paths.length <= PATHS_PER_CALL && !paths.some((path) => /[\udc80-\udcff]/u.test(path)) ? paths : []
	], { env: { GIT_LITERAL_PATHSPECS: "1" } });
	for (const line of listing.split("\0").filter(Boolean)) {
		const tab = line.indexOf("	");
		const [mode = "", , hash] = line.slice(0, tab).split(" ");
		versions.set(line.slice(tab + 1), {
			hash,
			mode: Number.parseInt(mode, 8),
			committedIn: repository.root
		});
	}
	return versions;
}
// packages/base/git/src/kept.ts
function keep(data, slot, checkpoint) {
	require_plugin.replaceFile((0, node_path.join)(folderOf(data, checkpoint.root), nameOf(slot)), JSON.stringify(checkpoint));
}
function kept(data, slot, root) {
	const folder = folderOf(data, root);
	const name = slot.session === void 0 ? newest(folder, `${slot.label}.`) : nameOf(slot);
	const checkpoint = name === void 0 ? void 0 : require_plugin.readJson((0, node_path.join)(folder, name));
	return checkpoint?.v === 1 ? checkpoint : void 0;
}
function newest(folder, prefix) {
	return require_plugin.list(folder).filter(({ name }) => name.startsWith(prefix) && name.endsWith(".json")).map(({ name }) => ({
		name,
		changed: require_plugin.look((0, node_path.join)(folder, name))?.mtimeMs ?? 0
	})).sort((a, b) => b.changed - a.changed)[0]?.name;
}
function folderOf(data, root) {
	return (0, node_path.join)(data, "checkpoints", digest(root));
}
function nameOf({ label, session = "" }) {
	return `${label}.${digest(session)}.json`;
}
function digest(text) {
	return (0, node_crypto.createHash)("sha256").update(text).digest("hex").slice(0, 16);
}
exports.changesBetween = changesBetween;
exports.findRoot = findRoot;
exports.findRoot$1 = findRoot;
exports.headCheckpoint = headCheckpoint;
exports.keep = keep;
exports.kept = kept;
exports.status = status;
exports.takeCheckpoint = takeCheckpoint;
