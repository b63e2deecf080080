"use strict";
let node_path = require("node:path");
const require_verdict = require("./links-verdict.cjs");
const require_cli = require("../cli.cjs");
let node_fs = require("node:fs");
const require_check = require("./links-web-check.cjs");
const require_settings = require("./links-settings.cjs");
const require_read = require("./links-documents-read.cjs");
const require_dist = require("./htmlparser2.cjs");
// packages/base/git/src/root.ts
function findRoot(path) {
	return require_cli.nearest(path, (folder) => {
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
// packages/features/links/src/documents/local.ts
const SERVED = [
	"",
	"public",
	"static"
];
function checkLocal(url, own, place) {
	const [, path = "", hash = ""] = /^(?:file:\/\/(?:localhost)?)?([^?#]*)[^#]*(.*)$/s.exec(url) ?? [];
	if (path === "") return judgeAnchor(hash, own, "this document", place);
	const targets = [...new Set([
		require_verdict.decoded(path),
		path,
		require_verdict.decoded(path).replace(/:\d+([:-]\d+)?$/, "")
	])].flatMap((name) => startsOf(name, place));
	const mayLook = (target) => !place.isConfined || require_cli.isInside(require_cli.attempt(() => require_cli.realPath(target)) ?? target, place.root);
	const file = targets.flatMap(sourcesOf).find((each) => require_cli.attempt(() => require_cli.follow(each)) && mayLook(each));
	if (file) return hash ? judgeAnchorIn(file, hash, place) : require_verdict.OK;
	if (!targets.some((target) => require_cli.isInside(target, place.root) && mayLook(target))) return require_verdict.unverifiable("it leads out of the project");
	return (path.startsWith("/") || place.site !== void 0) && !url.startsWith("file:") && /^(\.html?)?$/.test((0, node_path.extname)(path)) ? require_verdict.unverifiable("no file has this path, but a site may serve it") : require_verdict.broken("there is no such file");
}
function startsOf(name, { folder, root, site = root }) {
	if (name.startsWith("@site/")) return [(0, node_path.join)(site, name.slice(6))];
	if (!name.startsWith("/")) return [(0, node_path.resolve)(folder, name)];
	const roots = [root, site];
	for (let above = folder; above !== root && require_cli.isInside(above, root); above = (0, node_path.dirname)(above)) roots.push(above);
	return [...require_cli.isInside(name, root) ? [name] : [], ...roots.flatMap((each) => SERVED.map((served) => (0, node_path.join)(each, served, name)))];
}
function sourcesOf(target) {
	const stem = target.replace(/\.html$|\/$/, "");
	return [target, ...[
		".md",
		".mdx",
		".html"
	].map((ending) => stem + ending)];
}
function judgeAnchorIn(target, hash, place) {
	const { read } = place;
	const indexes = [
		"README.md",
		"index.md",
		"index.html"
	].map((name) => (0, node_path.join)(target, name));
	const file = require_cli.follow(target)?.isDirectory() ? indexes.find(require_cli.follow) : target;
	const [, line] = /^#L(\d+)(C\d+)?(-L?\d+(C\d+)?)?$/.exec(hash) ?? [];
	const lines = file && line ? require_cli.attempt(() => require_read.textOfFile(file).replace(/\n$/, "").split("\n").length) : void 0;
	if (line) return lines !== void 0 && Number(line) > lines ? require_verdict.broken(`the file ends at line ${lines}`) : require_verdict.OK;
	const format = file && require_settings.formatOfFile(file);
	if (!file || !format) return require_verdict.OK;
	if (!read.has(file)) read.set(file, require_cli.attempt(() => require_read.readDocument(require_read.textOfFile(file), format)));
	const document = read.get(file);
	return document ? judgeAnchor(hash, document, "the file", place) : require_verdict.unverifiable("the file could not be read");
}
function judgeAnchor(hash, { anchors, mayGrow }, where, { site }) {
	const name = require_verdict.decoded(hash.slice(1)).toLowerCase().replace(/^user-content-/, "");
	if (anchors.has(name) || name === "readme") return require_verdict.OK;
	const letters = (text) => text.normalize("NFKD").replace(/[^\p{L}\p{N}]/gu, "");
	if (site && [...anchors].some((anchor) => letters(anchor) === letters(name))) return require_verdict.OK;
	const { verdict, error } = require_check.judgeFragment(hash, {
		anchors,
		mayGrow,
		isCut: false
	});
	return {
		verdict,
		error: error?.replace("the page", where)
	};
}
// packages/features/links/src/documents/site.ts
const GENERATOR = /^(mkdocs\.ya?ml|book\.toml|(docusaurus|astro)\.config\.\w+|_config\.ya?ml|hugo\.\w+|\.vitepress|\.vuepress|conf\.py|docs\.json)$/;
const HOMES = [
	"",
	"website",
	"site",
	"www"
];
function siteOf(folder, root) {
	const homeIn = (above) => HOMES.map((home) => (0, node_path.join)(above, home)).find((home) => require_cli.list(home).some(({ name }) => GENERATOR.test(name)));
	return folder === root ? void 0 : homeIn(require_cli.nearest(folder, (above) => above === root || homeIn(above) !== void 0) ?? root);
}
// packages/features/links/src/survey.ts
const PLACEHOLDER = /\{\{|\{%|\$\{|\{\w+\}|<\w+>|^\$\w/;
async function survey(sources, how) {
	const { settings, deadline, project } = how;
	const signal = deadline ? AbortSignal.any([how.signal, deadline]) : how.signal;
	const batch = {
		settings,
		options: {
			timeout: settings.timeout,
			follow_redirects: true,
			check_ssl: true,
			isOneOfMany: true
		},
		signal,
		visits: new Map()
	};
	const ignored = settings.ignore.map((start) => require_verdict.wildcard(`${start}*`));
	const read = new Map();
	const pace = require_cli.pacer();
	const jobs = [];
	for (const source of sources) {
		await pace();
		how.signal.throwIfAborted();
		const document = require_read.readDocument(source.text, source.format);
		const folder = require_cli.realPath(source.path ? (0, node_path.dirname)(source.path) : how.cwd);
		const root = require_cli.isInside(folder, require_cli.realPath(project)) ? require_cli.realPath(project) : findRoot(folder) ?? folder;
		const site = source.path && siteOf(folder, root);
		const lineAt = lineCounter(source.text);
		for (const link of document.links) {
			const url = absolute(link.url, document);
			if (!isCheckable(url) || source.known?.has(link.url) || ignored.some((pattern) => pattern.test(url))) continue;
			const place = {
				url: require_dist.withoutPassword(link.url).slice(0, 2e3),
				file: source.file,
				line: lineAt(link.start)
			};
			let local = /^(https?:|\/\/)/i.test(url) ? void 0 : checkLocal(url, document, {
				folder,
				root,
				site,
				read,
				isConfined: how.isConfined
			});
			if (url.includes("\ufffd")) local = require_verdict.unverifiable("the document is not UTF-8 or UTF-16. Save it as UTF-8");
			const run = async () => ({
				source,
				link,
				finding: {
					...place,
					...local ?? await checkWeb(url, link, batch)
				}
			});
			jobs.push({
				hasFragment: url.includes("#"),
				run
			});
		}
	}
	let done = 0;
	for (const job of jobs) if (job.hasFragment) job.running = job.run();
	const checked = await Promise.all(jobs.map(({ run, running = run() }) => running.finally(() => how.progress?.(++done, jobs.length))));
	how.signal.throwIfAborted();
	return checked;
}
function tally(checked) {
	const counts = require_verdict.VERDICTS.map((verdict) => [verdict, checked.filter(({ finding }) => finding.verdict === verdict).length]);
	return {
		checked: checked.length,
		...Object.fromEntries(counts)
	};
}
function placeOf({ file, line }) {
	return file ? `${file}:${line}` : `line ${line}`;
}
async function checkWeb(url, { written }, batch) {
	try {
		const { verdict, error, status_code } = await (written ? require_check.checkWritten(written, batch) : require_check.checkUrl(url, batch));
		return {
			verdict,
			status_code: status_code ?? void 0,
			error: error ?? void 0
		};
	} catch (error) {
		if (!batch.signal.aborted) throw error;
		return require_verdict.unverifiable("there was no time left to check it");
	}
}
function absolute(url, { base }) {
	if (!base || /^([a-z][a-z\d+.-]*:|#|$)/i.test(url)) return url;
	if (URL.canParse(url, base)) return new URL(url, base).href;
	return url.startsWith("/") ? url : base.replace(/[^/]*$/, "") + url;
}
function isCheckable(url) {
	const isOtherScheme = /^(?!https?:|file:)[a-z][a-z\d+-]*:/i.test(url) && !/^\w+:\d+$/.test(url.replace(/^(tel|sms):.*/i, ""));
	return url !== "" && !isOtherScheme && !PLACEHOLDER.test(url);
}
function lineCounter(text) {
	let line = 1;
	let next = text.indexOf("\n");
	return (offset) => {
		for (; next >= 0 && next < offset; next = text.indexOf("\n", next + 1)) line++;
		return line;
	};
}
exports.placeOf = placeOf;
exports.survey = survey;
exports.tally = tally;
