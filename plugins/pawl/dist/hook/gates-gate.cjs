({
"./gates-gate.cjs": function (exports, require, module, __filename) {
"use strict";
const require_rolldown_runtime = require("./rolldown-runtime.cjs");
let node_os = require("node:os");
let node_path = require("node:path");
const require_src = require("./git.cjs");
const require_finding = require("./gates-findings-finding.cjs");
let node_fs = require("node:fs");
const require_hook = require("./main.cjs");
const require_digest = require("./files-digest.cjs");
const require_placeholder = require("./shell-placeholder.cjs");
let node_crypto = require("node:crypto");
const require_src$1 = require("./secrets.cjs");
const require_supervise = require("./shell-supervise.cjs");
const require_picomatch$1 = require("./picomatch.cjs");
const require_turn = require("./gates-turn.cjs");
// packages/features/gates/src/findings/compare.ts
function newFindings(before, after, renames) {
	let old = before.findings.map((finding) => ({
		...mark(finding, before),
		file: renames.get(finding.file ?? "") ?? finding.file
	}));
	let fresh = after.findings.map((finding) => mark(finding, after));
	const anchors = new Map();
	function isInPlace({ finding: was }, { finding: is }) {
		const [then, now] = [before.sources.get(was.file ?? ""), after.sources.get(is.file ?? "")];
		if (!then || !now || was.line === void 0 || is.line === void 0) return true;
		const ranges = anchors.get(was.file) ?? rangesOf(anchorsOf(then, now));
		anchors.set(was.file, ranges);
		const [from, to] = ranges[was.line - 1] ?? [0, Number.POSITIVE_INFINITY];
		return from > to || is.line >= from && is.line <= to;
	}
	function pair(keyOf, fits = () => true) {
		const waiting = new Map();
		const keyed = (each) => JSON.stringify(keyOf(each));
		for (const each of old) waiting.set(keyed(each), waiting.get(keyed(each)) ?? []).get(keyed(each))?.push(each);
		fresh = fresh.filter((is) => {
			const candidates = keyOf(is) && waiting.get(keyed(is));
			const index = candidates?.slice(0, 200).findIndex((was) => fits(was, is)) ?? -1;
			return !(index >= 0 && candidates?.splice(index, 1));
		});
		old = [...waiting.values()].flat();
	}
	pair(({ file, message, source, finding }) => source === void 0 ? [
		file,
		message,
		finding.line
	] : void 0);
	pair(({ file, message, source }) => [
		file,
		message,
		source
	], isInPlace);
	pair(({ file, message, source }) => [
		file,
		message,
		source
	]);
	pair(({ file, message }) => [file, message], isInPlace);
	pair(({ file, source, finding }) => {
		const rule = /\bTS\d+|\bE\d{4}\b|\([\w@/-]+\)$|\[[a-z-]+\]$/.exec(finding.message)?.[0];
		return rule && finding.line ? [
			file,
			rule,
			source ?? finding.line,
			finding.column
		] : void 0;
	});
	pair(({ message, source }) => source ? [message, source] : void 0);
	return fresh.map(({ finding }) => finding);
}
function mark(finding, { sources }) {
	const { file, line, message } = finding;
	return {
		finding,
		file,
		source: file === void 0 || line === void 0 ? void 0 : sources.get(file)?.[line - 1]?.trim(),
		message: steady(file ? message.replaceAll(file, "").replaceAll((0, node_path.basename)(file), "") : message)
	};
}
function steady(message) {
	return message.replace(/\b(lines?|column|Actual:|length of|complexity of) \d+|:\d+(:\d+)?\b|\(\d+ > \d+|0x[0-9a-f]+/gi, "$1#");
}
function anchorsOf(before, after) {
	const [then, now] = [before, after].map((lines) => {
		const places = new Map();
		lines.forEach((line, index) => void places.set(line.trim(), places.has(line.trim()) ? 0 : index + 1));
		return places;
	});
	return before.map((line) => line.trim().length > 2 && then.get(line.trim()) ? now.get(line.trim()) ?? 0 : 0);
}
function rangesOf(anchors) {
	let [above, below] = [0, Number.POSITIVE_INFINITY];
	const ranges = anchors.map((line) => {
		above = line || above;
		return [line || above + 1, line];
	});
	for (const range of ranges.toReversed()) {
		below = range[1] || below;
		range[1] ||= below - 1;
	}
	return ranges;
}
function renamesBetween(deleted, added) {
	const renames = new Map();
	const candidates = new Map([...added].map(([path, lines]) => [path, new Set(lines)]));
	for (const [path, all] of deleted) {
		const lines = [...new Set(all)].filter((line) => line.trim() !== "");
		const [best] = [...candidates].map(([other, theirs]) => ({
			other,
			score: lines.filter((line) => theirs.has(line)).length / Math.max(lines.length, 1) + ((0, node_path.basename)(other) === (0, node_path.basename)(path) ? .2 : 0)
		})).sort((a, b) => b.score - a.score);
		if (best && best.score >= .5 && candidates.delete(best.other)) renames.set(path, best.other);
	}
	return renames;
}
// packages/features/gates/src/findings/lines.ts
const ALL_IS_WELL = /^\W*(ok|pass(ed|ing)?|success|done|checking|running|compiling|skipp(ed|ing))\b|\b(ok|passed)\W*$|^\s*[\u2713\u2714]/i;
const NOISE = /^[.FEsx]+\s*(\[.*)?$|A complete log of this run/;
const TALLY = /(\d+) (?:errors?|fail(?:ed|ing|ures?)|problems?|offenses?|issues?|violations?)\b/i;
function asFindings(lines) {
	return lines.filter((line) => /\w/.test(line) && !NOISE.test(line)).map((message) => ({ message }));
}
function newLines(before, after, renames, wasFailing = true) {
	const counts = new Map();
	for (const { message } of before) {
		const key = normalised([...renames].reduce((text, [from, to]) => text.replaceAll(from, to), message));
		counts.set(key, (counts.get(key) ?? 0) + 1);
	}
	const fresh = after.filter(({ message }) => {
		const left = counts.get(normalised(message)) ?? 0;
		counts.set(normalised(message), left - 1);
		return left <= 0 && (!wasFailing || !ALL_IS_WELL.test(message) || /fail|error/i.test(message));
	});
	return fresh.length > 0 ? fresh : risenTally(before, after);
}
function risenTally(before, after) {
	const [then, now] = [before, after].map((lines) => lines.findLast(({ message }) => TALLY.test(message)));
	const countOf = (line) => Number(TALLY.exec(line?.message ?? "")?.[1] ?? 0);
	return now && countOf(now) > countOf(then) ? [{ message: `${now.message} (there were ${countOf(then)})` }] : [];
}
function normalised(line) {
	return line.replace(/\/tmp\/\S+?(?=[/\s]|$)|\b(?=[a-f]*\d)[0-9a-f]{7,}\b|\b0x[0-9a-f]+|\dT\d[\d:.]+Z?/gi, "#").replace(/(?<![\w.])\d+([.,]\d+)*( ?([m\u00b5n]?s|secs?|seconds?)\b)?/g, "#").replace(/(# \w+?)s\b/g, "$1").replace(/([^\w\s])\1+/g, "$1").replace(/\s+/g, " ").trim();
}
// packages/features/gates/src/findings/linters.ts
const FILE = String.raw`((?:[^\s:()"'][^:"]{0,300}?)?\.[A-Za-z]\w{0,9}|\S{0,300}(?:Makefile|Dockerfile))`;
const LOCATED = new RegExp(String.raw`^(?:vet: )?${FILE}(?::(\d+)(?::(\d+))?(?::| -)?|\((\d+),(\d+)\):) *(\S.*)$`);
const located = (lines) => lines.flatMap((text, index) => {
	const [, file, line, column, tscLine, tscColumn, message] = LOCATED.exec(text) ?? [];
	if (!message || /^(note|help|info)\b|\u2501\u2501|^:?\d+$/.test(message)) return [];
	const detail = /^error TS/.test(message) ? require_finding.excerpt(lines, index + 1, /^(\S|$)/, 4) : void 0;
	return [{
		file,
		line: require_finding.numberOf(line ?? tscLine),
		column: require_finding.numberOf(column ?? tscColumn),
		message,
		detail,
		isWarning: /^warning\b/.test(message)
	}];
});
const whole = (lines) => lines.flatMap((text) => {
	if (/^error TS\d+: /.test(text)) return [{ message: text }];
	const [, file] = /^(?:\[warn\]|Would reformat:|would reformat) (\S+\.\w+)$/.exec(text) ?? [];
	if (file) return [{
		file,
		message: "is not formatted"
	}];
	const [, path, message] = /^(\S+\.\w+): (error: .*)$/.exec(text) ?? [];
	return message ? [{
		file: path,
		message
	}] : [];
});
const biome = (lines) => lines.flatMap((text, index) => {
	const [, file, line, column, rule] = text.includes("\u2501\u2501") && /^(\S.*?)(?::(\d+):(\d+))? (\S+) +(?:FIXABLE +)?\u2501+$/.exec(text) || [];
	const [, sign, message] = rule && /^\s*([\u00d7\u2716!\u26a0i\u2139]) (.*)/.exec(lines[index + 2] ?? "") || [];
	if (!message) return [];
	return [{
		file,
		line: require_finding.numberOf(line),
		column: require_finding.numberOf(column),
		message: `${rule}: ${rule === "format" ? "is not formatted" : message}`,
		isWarning: !/[\u00d7\u2716]/.test(sign ?? "")
	}];
});
const eslint = (lines) => {
	let file;
	return lines.flatMap((text) => {
		if (/^\S/.test(text)) file = /\.\w+$/.test(text) ? text : void 0;
		const [, line, column, level, message] = file && /^\s+(\d+):(\d+)\s+(error|warning|\u2716|\u26a0)\s+(.*)$/.exec(text) || [];
		if (!message || line === "0") return [];
		return [{
			file,
			line: require_finding.numberOf(line),
			column: require_finding.numberOf(column),
			message: message.replace(/ {2,}(\S+)$/, " ($1)"),
			isWarning: /warning|\u26a0/.test(level ?? "")
		}];
	});
};
const arrowed = (lines) => lines.flatMap((text, index) => {
	const [, file, line, column] = /^\s*--> (.+):(\d+):(\d+)$/.exec(text) ?? [];
	const message = lines[index - 1] ?? "";
	if (!file || !/^(error|warning|[A-Z]{1,5}\d{1,4}\b|[a-z]+(-[a-z]+)+:)/.test(message)) return [];
	const label = lines.slice(index + 1, index + 6).map((each) => /\^+ (\w.*)/.exec(each)?.[1]).find(Boolean);
	return [{
		file,
		line: require_finding.numberOf(line),
		column: require_finding.numberOf(column),
		message,
		detail: label,
		isWarning: message.startsWith("warning")
	}];
});
const LINTER_READERS = [
	located,
	whole,
	biome,
	eslint,
	arrowed
];
// packages/features/gates/src/findings/test-runners.ts
const vitest = (lines) => lines.flatMap((text, index) => {
	if (/^\u23af+ (Unhandled Rejection|Uncaught Exception|Startup Error) \u23af+$/.test(text)) return [{ message: `Unhandled: ${lines[index + 1]}` }];
	const [, file, name] = /^ FAIL +(?:\|[^|]+\| | ?\S+ {2})?(\S.*?) (?:> (.*)|\[ .* \])$/.exec(text) ?? [];
	if (!file) return [];
	const first = lines.findIndex((line, at) => at > index && !line.startsWith(" FAIL "));
	const detail = require_finding.excerpt(lines, first, /^(\u23af| FAIL )/);
	return [name ? {
		file,
		message: `fails: ${name}`,
		detail
	} : {
		file,
		message: `does not load: ${lines[first]}`
	}];
});
const jest = (lines) => {
	let file;
	const end = lines.indexOf("Summary of all failing tests");
	return lines.slice(0, end < 0 ? void 0 : end).flatMap((text, index) => {
		file = /^(?:FAIL|PASS) (?:\S+ )?(\S+\.\w+)(?: \(.*\))?$/.exec(text)?.[1] ?? file;
		const name = file && /^ {2}\u25cf (?!Console$)(.*)$/.exec(text)?.[1];
		if (!name) return [];
		const detail = require_finding.excerpt(lines, index + 1, /^( {2}\u25cf |\S|\s+at )/);
		return [name === "Test suite failed to run" ? {
			file,
			message: `does not load: ${detail.split("\n")[0]}`
		} : {
			file,
			message: `fails: ${name}`,
			detail
		}];
	});
};
const bun = (lines) => {
	if (!lines.some((line) => line.startsWith("bun test v"))) return [];
	let [file, error] = [void 0, 0];
	const end = lines.findIndex((line) => /^\d+ tests? failed:$/.test(line));
	return lines.slice(0, end < 0 ? void 0 : end).flatMap((text, index) => {
		file = /^(?:::group::)?(\S+\.[cm]?[jt]sx?):$/.exec(text)?.[1] ?? file;
		if (/^(error|\w*Error): /.test(text)) error = index;
		if (text === "# Unhandled error between tests") return [{
			file,
			message: `does not load: ${require_finding.excerpt(lines, index + 2, /^-{5}/, 1)}`
		}];
		const name = /^(?:\(fail\)|\u2717) (.*?)(?: \[[\d.]+m?s\])?$/.exec(text)?.[1];
		return name ? [{
			file,
			message: `fails: ${name}`,
			detail: require_finding.excerpt(lines, error, /^(\s+at |\(fail\)|\u2717)/)
		}] : [];
	});
};
const pytest = (lines) => lines.flatMap((text) => {
	const [, file, name, detail] = /^(?:FAILED|ERROR) (\S+\.py)(?:::(.*?))?(?: - (.*))?$/.exec(text) ?? [];
	if (!file) return [];
	const cause = () => lines.slice(lines.findIndex((line) => line.includes(`collecting ${file}`))).find((line) => line.startsWith("E "));
	return [name ? {
		file,
		message: `fails: ${name}`,
		detail
	} : {
		file,
		message: `does not load: ${cause()?.replace(/^E +/, "") ?? detail}`
	}];
});
const others = (lines) => lines.flatMap((text, index) => {
	const unittest = /^(?:FAIL|ERROR): (test\w* \(.*\))$/.exec(text)?.[1];
	const [, go, cargo, tap] = /^\s*(?:--- FAIL: (\S+)|---- (\S+) stdout ----$|not ok \d+ - (?!.*# (?:TODO|SKIP))(.*))/.exec(text) ?? [];
	const name = unittest ?? go ?? cargo ?? tap;
	return name ? [{
		message: `fails: ${name}`,
		detail: require_finding.excerpt(lines, index + 1, /^(\s*(---+ |not ok|stack|\.\.\.)|FAIL|=====|Ran \d|note: |failures:)/, 12)
	}] : [];
});
const TEST_READERS = [
	vitest,
	jest,
	bun,
	pytest,
	others
];
// packages/features/gates/src/findings/read.ts
const LONGEST_LINE = 1e3;
function readOutput(output, where) {
	const lines = output.split("\n").map((line) => line.slice(0, LONGEST_LINE).trimEnd());
	return {
		findings: [...byPackage(lines)].flatMap(([prefix, own]) => {
			const failures = TEST_READERS.flatMap((read) => read(own));
			return [...LINTER_READERS.flatMap((read) => read(own)).filter(({ message }) => failures.length === 0 || /^error\b|\([\w@/-]+\)$|^lint\//.test(message)), ...failures].map((finding) => ({
				...finding,
				file: finding.file && fromRoot(finding.file, prefix, where)
			}));
		}),
		lines,
		isPartial: /Diagnostics not shown: \d|^\[\d+ bytes left out\]$/m.test(output)
	};
}
function byPackage(lines) {
	const groups = new Map();
	for (const line of lines) {
		const [prefix = "", folder] = /^(?:([\w@.-]+\/[\w@./-]+) [\w:-]+|[\w@/-]+:[a-z][\w:-]*):(?: |$)/.exec(line) ?? [];
		const key = folder ?? prefix;
		groups.set(key, groups.get(key) ?? []).get(key)?.push(line.slice(prefix.length));
	}
	return groups;
}
function fromRoot(file, prefix, { root, folder, exists }) {
	const installed = file.indexOf("node_modules/");
	if (installed >= 0) return file.slice(installed);
	const candidates = [
		(0, node_path.resolve)(root, folder, prefix, file),
		(0, node_path.resolve)(root, folder, file),
		(0, node_path.resolve)(root, file)
	].map((path) => (0, node_path.relative)(root, path));
	return candidates.find(exists) ?? candidates[1];
}
// packages/features/gates/src/blame.ts
const CRASH = /Cannot find (module|package)|ModuleNotFoundError|Oops! Something went wrong|can't open file|^\S*sh: .*(No such file|cannot open)/;
const SYNTAX = /^error TS1\d{3}:/;
const MOST_SOURCES = 300;
async function blame(run, tree, history, matter) {
	const reading = read(run, tree, matter);
	const warningsFail = /max-warnings|error-on-warnings|-D ?warnings|-Werror/.test(matter.job.command ?? "") || /too many warnings|Some warnings were emitted/.test(run.output);
	const counted = reading.findings.filter(({ isWarning }) => warningsFail || !isWarning);
	const isKnown = counted.length > 0;
	const now = {
		tree,
		failed: true,
		reading,
		findings: isKnown ? counted : asFindings(reading.lines)
	};
	async function faultsIn(state) {
		const then = await matter.runOn(state);
		if (then.status !== "passed" && then.status !== "failed") throw new Error(`it ${then.status === "timed-out" ? "timed out" : "could not run"} there`);
		const old = read(then, state.tree, matter);
		if (isKnown && then.status === "failed" && old.findings.length === 0) throw new Error("it failed there in some other way");
		const isSyntax = ({ message }) => SYNTAX.test(message);
		if (isKnown && old.findings.length > 0 && old.findings.every(isSyntax) && !counted.some(isSyntax)) throw new Error("it did not parse there");
		return {
			tree: state.tree,
			failed: then.status === "failed",
			reading: old,
			findings: isKnown ? old.findings : asFindings(old.lines)
		};
	}
	const added = (before, after) => addedFaults(before, after, isKnown, matter);
	try {
		const { baselines, debts = [] } = await history();
		let findings = now.findings;
		let isRegression = true;
		for (const [index, state] of baselines.entries()) {
			let old = await faultsIn(state);
			for (const debt of index === 0 && old.failed ? debts : []) {
				const [before, after] = [await faultsIn(debt.before), await faultsIn(debt.after)];
				const rest = await added({
					...after,
					findings: after.failed ? await added(before, after) : []
				}, old);
				old = {
					...old,
					findings: rest,
					failed: before.failed || !after.failed || rest.length > 0
				};
			}
			const fresh = await added(old, now);
			findings = index === 0 ? fresh : findings.filter((finding) => fresh.includes(finding));
			isRegression &&= !old.failed;
			if (findings.length === 0 && !isRegression) break;
		}
		if (findings.length === 0 && isRegression) findings = now.findings.length > 0 ? now.findings.slice(-20) : [{ message: "It fails, and prints nothing." }];
		const complaint = now.findings.length === 0 ? "it prints nothing" : reading.lines.find((line) => CRASH.test(line));
		if (findings.length === 0 && !isKnown && complaint) return {
			findings,
			old: 0,
			blindness: complaint.trim()
		};
		return {
			findings,
			old: isKnown ? Math.max(now.findings.length - findings.length, 0) : Number(findings.length === 0)
		};
	} catch (error) {
		const findings = byChangedFiles(now.findings, isKnown, matter);
		return {
			findings,
			old: now.findings.length - findings.length,
			noBaseline: error.message
		};
	}
}
function read({ output }, tree, { root, job }) {
	return readOutput(output, {
		root,
		folder: job.folder,
		exists: (path) => tree.has(path)
	});
}
async function addedFaults(before, after, isKnown, { past, changed, job }) {
	const sourcesOf = async (side, other) => {
		const differing = (isKnown ? [...new Set([...side.findings, ...other.findings].flatMap(({ file }) => file ?? []))] : [...changed]).filter((path) => side.tree.get(path)?.hash !== other.tree.get(path)?.hash).slice(0, MOST_SOURCES);
		const sources = new Map();
		for (const path of differing) {
			const lines = await past.lines(side.tree, path);
			if (lines) sources.set(path, lines);
		}
		return sources;
	};
	const [then, now] = [await sourcesOf(before, after), await sourcesOf(after, before)];
	const only = (sources, other) => new Map([...sources].filter(([path]) => !other.has(path)));
	const renames = renamesBetween(only(then, after.tree), only(now, before.tree));
	if (!isKnown) {
		const inFolder = (path) => job.folder ? path.replace(`${job.folder}/`, "") : path;
		return newLines(before.findings, after.findings, new Map([...renames].map(([from, to]) => [inFolder(from), inFolder(to)])), before.failed);
	}
	const fresh = newFindings({
		findings: before.findings,
		sources: then
	}, {
		findings: after.findings,
		sources: now
	}, renames);
	if (!before.reading.isPartial && !after.reading.isPartial) return fresh;
	const tally = risenTally(asFindings(before.reading.lines), asFindings(after.reading.lines));
	const seen = fresh.filter(({ file }) => file !== void 0 && changed.has(file));
	return tally.length === 0 ? [] : seen.length > 0 ? seen : tally;
}
function byChangedFiles(findings, isKnown, { changed }) {
	if (isKnown) return findings.filter(({ file }) => file === void 0 || changed.has(file));
	return findings.length > 0 ? findings : [{ message: "It fails, and prints nothing." }];
}
// packages/features/gates/src/cache.ts
const INSTALL_MARKS = [
	"node_modules/.package-lock.json",
	"node_modules/.modules.yaml",
	"node_modules/.yarn-state.yml",
	"node_modules/.yarn-integrity",
	".venv/bin",
	".env"
];
function keyOf(job, tree, { root, base, env }, generated) {
	const installed = [...new Set([base, (0, node_path.join)(root, job.folder)])].map((folder) => [INSTALL_MARKS.map((name) => require_hook.look((0, node_path.join)(folder, name))?.mtimeMs), require_hook.list((0, node_path.join)(folder, "node_modules")).filter(({ name }) => name[0] !== ".")]);
	const files = require_placeholder.takesFiles(job.command ?? "") ? job.files.filter((path) => tree.has(path)).sort() : [];
	const inputs = [
		root,
		job.folder,
		job.command,
		files,
		require_src.idOf(tree),
		installed,
		generated,
		env.PATH
	];
	return require_digest.digestOf(JSON.stringify(inputs), 32);
}
function recall(data, key) {
	const entry = require_hook.readJson((0, node_path.join)(data, "results", `${key}.json`));
	const output = entry && require_hook.ifMissing(() => (0, node_fs.readFileSync)(entry.log, "utf8"));
	return entry && output !== void 0 ? {
		...entry,
		output
	} : void 0;
}
function writeLog(data, { output }) {
	const log = (0, node_path.join)(data, "results", `${require_digest.digestOf(output)}.log`);
	require_hook.replaceFile(log, output);
	return log;
}
function remember(data, key, run) {
	if (run.status !== "passed" && run.status !== "failed") return;
	require_hook.replaceFile((0, node_path.join)(data, "results", `${key}.json`), JSON.stringify({
		status: run.status,
		at: Date.now(),
		log: writeLog(data, run)
	}));
}
// packages/features/gates/src/execute.ts
const OUTPUT_LIMIT = 8388608;
const BATCH_BYTES = 6e4;
const NOT_FOUND = /^\S*sh: (?:line )?(?:\d+: )?(\S+): (?:command )?not found$/m;
const NOT_INSTALLED = /could not determine executable|npx canceled due to missing|npm (error|ERR!) (code E404|code ENOTFOUND|code ENOTCACHED|Missing script)|ERR_PNPM_(NO_SCRIPT|RECURSIVE_EXEC_FIRST_FAIL.*not found)|Command "\S+" not found|^\S*python[\d.]*: No module named|^error: no such command|^error: Script not found|module lookup disabled by GOPROXY=off|but --offline was specified|you're using offline mode/m;
async function execute(job, files, place) {
	const { root, copy = root, signal } = place;
	const command = withComplete(job.command ?? "");
	const script = require_placeholder.withArguments(copy === root ? command : command.replaceAll(new RegExp(`${escapeRegExp(root)}(?![\\w.-])`, "g"), () => copy));
	const operands = files.map((path) => require_placeholder.asOperand((0, node_path.relative)(job.folder, path)));
	const options = {
		cwd: (0, node_path.join)(copy, job.folder),
		env: environmentOf(job, place),
		signal,
		limit: OUTPUT_LIMIT
	};
	const deadline = Date.now() + job.check.timeout * 1e3;
	const run = {
		status: "passed",
		output: ""
	};
	for (const args of require_placeholder.takesFiles(command) ? batches(operands) : [[]]) {
		const { exitCode, output, timedOut } = await require_supervise.supervise(script, {
			...options,
			args,
			timeout: deadline - Date.now()
		});
		const text = require_src$1.redact(require_hook.plain(output.replace(/\r\n?/g, "\n"))).replaceAll(copy, root);
		if (run.output.length < OUTPUT_LIMIT) run.output += text;
		if (timedOut || exitCode === null) return {
			...run,
			status: timedOut ? "timed-out" : "killed"
		};
		if (isMissing(command, exitCode, text)) return {
			...run,
			status: "missing"
		};
		if (exitCode !== 0) run.status = "failed";
	}
	return run;
}
function withComplete(command) {
	const flags = ["--max-diagnostics=none", ...require_placeholder.takesFiles(command) ? ["--no-errors-on-unmatched"] : []].filter((flag) => !command.includes(flag.replace(/=.*/, "")));
	return command.replace(/\bbiome['"]? (check|lint|ci|format)\b/g, ["$&", ...flags].join(" "));
}
function isMissing(command, exitCode, output) {
	const start = output.slice(0, 4e3);
	const program = NOT_FOUND.exec(start)?.[1];
	if (program && command.split(/[\s;|&()]+/).includes(program)) return true;
	return exitCode === 126 || exitCode === 127 || exitCode !== 0 && output.length < 4e3 && NOT_INSTALLED.test(start);
}
function environmentOf(job, { root, base, project, copy, data, env }) {
	const folder = (0, node_path.join)(copy ?? root, job.folder);
	const cache = copy ? (0, node_path.join)(copy, "..", `${(0, node_path.basename)((0, node_path.dirname)(copy))}-cache`, encodeURIComponent(`${job.check.name}/${job.folder}`)) : (0, node_path.join)(data, "cache", `check-${(0, node_crypto.createHash)("sha256").update(`${job.check.name}\0${folder}`).digest("hex").slice(0, 16)}`);
	(0, node_fs.mkdirSync)(cache, {
		recursive: true,
		mode: 448
	});
	const inherited = Object.entries(env).filter(([name]) => !/^(GIT_(DIR|WORK_TREE|INDEX_FILE)|CLAUDE_PLUGIN_\w+|FORCE_COLOR)$/.test(name));
	return {
		...Object.fromEntries(inherited),
		PATH: [...require_supervise.toolFolders(folder, (0, node_path.join)(root, job.folder), project), env.PATH].join(node_path.delimiter),
		CLAUDE_PROJECT_DIR: (0, node_path.join)(copy ?? root, (0, node_path.relative)(root, base)),
		PWD: folder,
		CI: "1",
		NO_COLOR: "1",
		COLUMNS: "300",
		PAWL_CACHE: cache,
		...copy && { PYTHONPATH: [
			(0, node_path.join)(folder, "src"),
			folder,
			env.PYTHONPATH ?? []
		].flat().join(node_path.delimiter) }
	};
}
function batches(operands) {
	const all = [];
	let room = 0;
	for (const operand of operands) {
		const size = Buffer.byteLength(operand) + 4;
		if (size > room) {
			all.push([]);
			room = BATCH_BYTES;
		}
		all.at(-1)?.push(operand);
		room -= size;
	}
	return all;
}
function escapeRegExp(text) {
	return text.replace(/[^\w\s/]/g, "\\$&");
}
// packages/features/gates/src/result.ts
function skipped(reason) {
	return {
		outcome: "skipped",
		reason,
		findings: [],
		old: 0
	};
}
function couldNotRun(reason, isLasting = false) {
	return {
		outcome: "could-not-run",
		reason,
		isLasting,
		findings: [],
		old: 0
	};
}
// packages/features/gates/src/attempt.ts
const CUT_SHORT = "another check failed first";
async function attempt(job, bench) {
	const { check, files } = job;
	if (check.prompt) return {
		...skipped("it is a prompt for the agent"),
		review: {
			prompt: check.prompt,
			files
		}
	};
	if (!job.command) return couldNotRun("it has no command", true);
	const { site, data, tree, signal } = bench;
	const cache = bench.cache && check.cache !== false;
	const key = keyOf(job, tree, site, bench.past.generated);
	const known = cache ? recall(data, key) : void 0;
	if (known && (known.status === "passed" || known.at > bench.trustFailuresAfter)) return {
		...await judge(known, job, bench, cache),
		cached: true,
		log: known.log
	};
	if (signal.aborted) return skipped(CUT_SHORT);
	bench.onStart?.(job);
	const present = files.filter((path) => tree.has(path));
	const run = await (bench.offDisk ? bench.past.run(job, bench.offDisk, {
		cache,
		signal
	}) : execute(job, present, {
		...site,
		data,
		signal
	}));
	if (cache) bench.fresh.set(key, run);
	return {
		...await judge(run, job, bench, cache),
		log: writeLog(data, run)
	};
}
async function judge(run, job, bench, cache) {
	const { site, tree, changed, past, history, signal } = bench;
	if (run.status === "passed") return {
		outcome: "passed",
		findings: [],
		old: 0
	};
	if (run.status === "timed-out") return judgeTimeout(job, bench, cache);
	if (run.status === "killed") return signal.aborted ? skipped(CUT_SHORT) : couldNotRun("it was killed");
	const runOn = (state) => past.run(job, state, {
		cache,
		signal
	});
	if (run.status === "missing" && !await wasRunnable(runOn, bench)) return couldNotRun(run.output.split("\n").find((line) => /not |missing|denied|no /i.test(line)) ?? "its tool is missing", true);
	const verdict = await blame(run, tree, history, {
		job,
		root: site.root,
		changed,
		past,
		runOn
	});
	if (verdict.noBaseline && signal.aborted) return skipped(CUT_SHORT);
	if (verdict.blindness) return couldNotRun(`it fails without checking anything, as it did before: ${verdict.blindness}`, true);
	return {
		...verdict,
		outcome: verdict.findings.length > 0 ? "failed" : "passed"
	};
}
async function judgeTimeout(job, { past, history, signal }, cache) {
	const { timeout } = job.check;
	const [baseline] = (await history()).baselines;
	const hurried = {
		...job,
		check: {
			...job.check,
			timeout: timeout / 2
		}
	};
	if (!hasFinished(baseline && await past.run(hurried, baseline, {
		cache,
		signal
	}).catch(() => void 0))) return couldNotRun(`it was stopped after ${timeout} s, which is its timeout`);
	return {
		outcome: "failed",
		old: 0,
		findings: [{ message: `It no longer finishes, and was stopped after ${timeout} s. Look for a loop or a wait that never ends.` }]
	};
}
function hasFinished(run) {
	return run?.status === "failed" || run?.status === "passed" && !run.isVacuous;
}
async function wasRunnable(runOn, { changed, tree, history }) {
	if (![...changed].some((path) => !tree.has(path) || /(package\.json|Makefile|\.sh)$/.test(path))) return false;
	const [baseline] = (await history()).baselines;
	return hasFinished(baseline && await runOn(baseline));
}
// packages/features/gates/src/claims/seen.ts
function hasRun({ outcome }) {
	return outcome === "passed" || outcome === "failed";
}
function asSeen(results) {
	return results.filter(({ outcome }) => outcome !== "skipped").map(({ check, folder, outcome, findings }) => ({
		check,
		folder,
		outcome,
		findings: Array.isArray(findings) ? findings.length : findings
	}));
}
function noteSeen({ data, session }, seen) {
	if (session === void 0 || !seen.checks.some(hasRun)) return;
	require_hook.attempt(() => require_hook.replaceFile(fileOf(data, session), JSON.stringify([...gatesSeen(data, session), {
		...seen,
		at: Date.now()
	}].slice(-50))));
}
function gatesSeen(data, session = "") {
	return require_hook.readJson(fileOf(data, session)) ?? [];
}
function fileOf(data, session) {
	return require_hook.sessionFile(data, session, "seen");
}
// packages/features/gates/src/tools.ts
var import_picomatch = require_rolldown_runtime.__toESM(require_picomatch$1.require_picomatch(), 1);
const PACKAGES = {
	tsc: "typescript",
	biome: "@biomejs/biome",
	markdownlint: "markdownlint-cli"
};
function isInUse({ program, fromNpm }, folders, env) {
	const declaration = `"${PACKAGES[program] ?? program}":`;
	const declares = (folder) => require_hook.attempt(() => require_hook.readText((0, node_path.join)(folder, "package.json")).split("ependencies\"").slice(1).join().includes(declaration)) ?? false;
	if (fromNpm && folders.some(declares)) return true;
	return require_supervise.findProgram(program, fromNpm ? "" : env.PATH, ...folders) !== void 0;
}
// packages/features/gates/src/workspace.ts
const FIELDS = [
	"dependencies",
	"devDependencies",
	"peerDependencies",
	"optionalDependencies"
];
function dependents(manifests, changed) {
	const packages = manifests.map((path) => {
		const manifest = Object(require_hook.attempt(() => JSON.parse(require_hook.readText(path))));
		return {
			folder: (0, node_path.dirname)(path),
			name: manifest.name,
			needs: FIELDS.flatMap((field) => Object.keys(Object(manifest[field])))
		};
	}).sort((a, b) => b.folder.length - a.folder.length);
	const touched = new Set([...new Set(changed.map(node_path.dirname))].flatMap((folder) => packages.find((each) => require_hook.isInside(folder, each.folder)) ?? []));
	const affected = new Set(touched);
	for (const { name } of affected) for (const each of packages) if (each.needs.includes(name)) affected.add(each);
	return [...affected].filter((each) => !touched.has(each)).map(({ folder }) => folder);
}
// packages/features/gates/src/jobs.ts
const SHOWCASE = /(^|\/)(examples?|playgrounds?|templates?|fixtures|__fixtures__)\//;
function jobsOf(check, changed, tree, site) {
	if (check.enabled === false) return "it is switched off";
	const { root, base } = site;
	const preset = require_turn.PRESETS[check.preset ?? ""];
	const paths = changed.map((path) => (0, node_path.join)(root, path)).filter((path) => require_hook.isInside(path, base));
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
	const jobs = [...byFolder].filter(([folder]) => require_hook.look(folder) && (!check.detected || !preset || isInUse(preset, [folder, site.project], site.env))).map(([folder, files]) => ({
		check,
		folder: (0, node_path.relative)(root, folder),
		command: check.command && require_turn.commandIn(folder, check.command),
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
	const section = origins.dirs_with ? void 0 : require_turn.PRESETS[preset ?? ""]?.section;
	const counts = (folder, name) => isMarker(name) && (!section || !require_turn.SHARED_MARKERS.test(name) || section.test(require_hook.attempt(() => require_hook.readText((0, node_path.join)(folder, name))) ?? ""));
	const known = new Map(changed.filter((path) => counts((0, node_path.dirname)(path), (0, node_path.basename)(path))).map((path) => [(0, node_path.dirname)(path), true]));
	const isMarked = (folder) => {
		if (!known.has(folder)) known.set(folder, require_hook.list(folder).some(({ name }) => counts(folder, name)) || dirs_with.some((name) => name.includes("/") && require_hook.look((0, node_path.join)(folder, name))));
		return known.get(folder);
	};
	return (start) => {
		const found = require_hook.nearest(start, (folder) => !require_hook.isInside(folder, base) || isMarked(folder));
		return found && require_hook.isInside(found, base) ? found : void 0;
	};
}
// packages/features/gates/src/past.ts
const SOURCE = /\.([cm]?[jt]sx?|pyi?|go|rs|vue|svelte)$/;
var Past = class {
	#copies = new Map();
	#texts = new Map();
	#site;
	#data;
	generated;
	#today;
	constructor(site, data, now, today) {
		this.generated = now.loose.filter(({ ignored, path }) => ignored && SOURCE.test(path)).map(({ path, hash }) => [path, hash]);
		this.#today = today;
		this.#site = site;
		this.#data = data;
	}
	async run(given, state, { cache, signal }) {
		const { tree } = state;
		const job = hasFolder(tree, given.folder) ? given : beforeRename(given, tree, this.#today);
		const files = job.files.filter((path) => tree.has(path));
		if (tree.size === 0 || !hasFolder(tree, job.folder) || require_placeholder.takesFiles(job.command ?? "") && files.length === 0) return {
			status: "passed",
			output: "",
			isVacuous: true
		};
		const key = keyOf(job, tree, this.#site, this.generated);
		const known = cache ? recall(this.#data, key) ?? recall(this.#data, `${key}-copy`) : void 0;
		if (known) return known;
		const run = await execute(job, files, {
			...this.#site,
			data: this.#data,
			copy: (await this.#copyOf(state)).root,
			signal
		});
		if (cache) remember(this.#data, `${key}-copy`, run);
		return run;
	}
	lines(tree, path) {
		const version = tree.get(path);
		if (!version) return Promise.resolve(void 0);
		const lines = this.#texts.get(version.hash) ?? require_src.textOf(this.#data, this.#site.env, version).then((text) => text?.split("\n"));
		this.#texts.set(version.hash, lines);
		return lines;
	}
	async close() {
		await Promise.allSettled([...this.#copies.values()].map(async (copy) => (await copy).remove()));
	}
	#copyOf({ tree, head, at }) {
		const copy = this.#copies.get(require_src.idOf(tree)) ?? require_src.copyOf(this.#data, this.#site.env, tree, {
			root: this.#site.root,
			head,
			at
		});
		this.#copies.set(require_src.idOf(tree), copy);
		return copy;
	}
};
function hasFolder(tree, folder) {
	return folder === "" || [...tree.keys()].some((path) => path.startsWith(`${folder}/`));
}
function beforeRename(job, then, today) {
	const gone = [...then].filter(([path]) => !today.has(path));
	for (const path of job.files.slice(0, 50)) {
		const tail = path.slice(job.folder.length);
		const [origin] = gone.find(([old, { hash }]) => old.endsWith(tail) && hash === today.get(path)?.hash) ?? [];
		const folder = origin?.slice(0, -tail.length);
		if (folder) return {
			...job,
			folder,
			files: job.files.map((each) => folder + each.slice(job.folder.length))
		};
	}
	return job;
}
// packages/features/gates/src/gate.ts
var gate_exports = require_rolldown_runtime.__exportAll({ runGate: () => runGate });
const DETECTED_BUDGET_MS = 45e3;
const OUT_OF_TIME = "there was no time for every package that depends on the change. To wait for them all, list it in .claude/pawl.yml";
async function runGate(trial, context) {
	const { site, settings, when } = trial;
	const { data, env } = context;
	const tree = await require_src.treeOf(trial.now, env);
	const changed = new Set(trial.changed ?? tree.keys());
	const plans = trial.checks.map((check) => ({
		check,
		jobs: jobsOf(check, [...changed], tree, site)
	}));
	const stop = new AbortController();
	let history;
	const bench = {
		...trial,
		data,
		tree,
		offDisk: trial.isOffDisk ? {
			tree,
			head: trial.now.head,
			at: trial.now.at
		} : void 0,
		changed,
		past: new Past(site, data, trial.now, tree),
		history: () => history ??= settings.checkpoints ? trial.history(tree) : Promise.resolve({ baselines: [] }),
		cache: settings.cache,
		signal: stop.signal,
		fresh: new Map()
	};
	const jobs = plans.flatMap((plan) => typeof plan.jobs === "string" ? [] : plan.jobs);
	const byJob = await runAll(jobs, trial, bench, stop).finally(() => bench.past.close());
	if (!trial.isOffDisk) await cacheIfStill(trial.now, bench);
	const results = plans.flatMap(({ check, jobs }) => {
		if (typeof jobs !== "string") return jobs.flatMap((job) => byJob.get(job) ?? []);
		return check.detected ? [] : [{
			...skipped(jobs),
			check: check.name,
			folder: ".",
			isIdle: true,
			milliseconds: 0
		}];
	});
	for (const { check, folder, outcome, findings, cached = false, reason, milliseconds } of results) {
		const counts = {
			findings: findings.length,
			cached,
			milliseconds
		};
		await context.record("hooks", {
			type: "check",
			check,
			folder,
			when,
			outcome,
			reason,
			...counts
		});
	}
	if (jobs.length > 0) noteSeen(context, {
		content: require_src.idOf(tree),
		when,
		checks: asSeen(results)
	});
	return results;
}
async function runAll(jobs, { site, settings, when }, bench, stop) {
	const isDependent = (job) => job.files.length === 0;
	const waiting = [...jobs.filter((job) => !isDependent(job)), ...jobs.filter(isDependent)];
	const deadline = when === "by-hand" ? Number.POSITIVE_INFINITY : Date.now() + DETECTED_BUDGET_MS;
	const results = new Map();
	async function work() {
		for (let job = waiting.shift(); job; job = waiting.shift()) {
			const started = Date.now();
			const ending = job.check.detected && isDependent(job) && started > deadline && !stop.signal.aborted ? couldNotRun(OUT_OF_TIME, true) : await attempt(job, bench).catch((error) => couldNotRun(error.message));
			const folder = (0, node_path.relative)(site.base, (0, node_path.join)(site.root, job.folder)) || ".";
			results.set(job, {
				...ending,
				check: job.check.name,
				folder,
				milliseconds: Date.now() - started
			});
			if (ending.outcome === "failed" && settings.fail_fast) stop.abort();
		}
	}
	await Promise.all(Array.from({ length: (0, node_os.availableParallelism)() }, work));
	return results;
}
async function cacheIfStill(before, { site, data, tree, fresh }) {
	if (fresh.size === 0) return;
	const after = await require_src.treeOf(await require_src.takeCheckpoint(data, site, before), site.env);
	if (require_src.idOf(after) === require_src.idOf(tree)) for (const [key, run] of fresh) remember(data, key, run);
}
exports.asSeen = asSeen;
Object.defineProperty(exports, "gate_exports", {
	enumerable: true,
	get: function() {
		return gate_exports;
	}
});
exports.gatesSeen = gatesSeen;
exports.hasRun = hasRun;
exports.runGate = runGate;
},
});
