"use strict";
const require_src = require("./git.cjs");
const require_hook = require("./main.cjs");
const require_baselines = require("./gates-baselines.cjs");
const require_gate = require("./gates-gate.cjs");
const require_turn = require("./gates-turn.cjs");
const require_report = require("./gates-report.cjs");
let node_path = require("node:path");
const require_finding = require("./gates-findings-finding.cjs");
let node_fs = require("node:fs");
require("./config-schema.cjs");
const require_yaml = require("./config-yaml.cjs");
// packages/features/gates/src/commands/explain.ts
const KEYS = [
	"command",
	"prompt",
	"if_changed",
	"dirs_with",
	"when",
	"timeout",
	"cache",
	"enabled"
];
const SWITCHES = [
	"enabled",
	"cache",
	"fail_fast",
	"checkpoints"
];
async function explanationOf(all, scope, settings, site) {
	const tree = await require_src.treeOf(scope.now, site.env);
	const show = (origin) => require_hook.isInside(origin, site.project) ? (0, node_path.relative)(site.project, origin) : origin;
	const row = (key, value, origin) => `  ${key.padEnd(12)}${[value].flat().join(", ")}  (${show(origin)})`;
	const used = all.filter((check) => !check.detected || typeof require_gate.jobsOf(check, [...tree.keys()], tree, site) !== "string");
	const checks = used.map((check) => {
		const jobs = require_gate.jobsOf(check, scope.changed ?? [...tree.keys()], tree, site);
		const standard = (key) => check.preset && /command|if_changed|dirs_with/.test(key) ? `the preset ${check.preset}` : "default";
		const keys = KEYS.filter((key) => check[key] !== void 0);
		return {
			name: check.name,
			...Object.fromEntries(keys.map((key) => [key, check[key]])),
			origins: Object.fromEntries(keys.map((key) => [key, check.origins[key] ?? standard(key)])),
			detected: check.detected === true,
			runs: typeof jobs === "string" ? [] : jobs.map(({ folder, files }) => ({
				folder: (0, node_path.relative)(site.base, (0, node_path.join)(site.root, folder)) || ".",
				files
			})),
			skipped: typeof jobs === "string" ? jobs : void 0
		};
	});
	const sections = checks.map((each, index) => [
		`\n${each.name}${each.detected ? " (detected)" : ""}`,
		...Object.entries(each.origins).map(([key, origin]) => row(key, used[index]?.[key], origin)),
		...each.skipped ? [`  Would not run: ${each.skipped}.`] : [],
		...each.runs.map(({ folder, files }) => `  Would run in ${folder}, ${whyOf(files)}.`)
	]);
	const switches = SWITCHES.map((key) => row(key, settings[key], settings.origins[key] ?? "default"));
	const text = [
		`Looking at ${scope.description}.`,
		...switches,
		...sections.flat(),
		...checks.length > 0 ? [] : ["\nThere are no checks."]
	];
	return {
		json: {
			...Object.fromEntries(SWITCHES.map((key) => [key, settings[key]])),
			origins: settings.origins,
			checks
		},
		text: text.join("\n")
	};
}
function whyOf(files) {
	if (files.length === 0) return "which depends on a package that has changed";
	return `for ${files.slice(0, 3).join(", ")}${files.length > 3 ? ` and ${require_report.count(files.length - 3, "more file")}` : ""}`;
}
// packages/features/gates/src/commands/summary.ts
const MOST_FINDINGS = 50;
function summaryOf(results, { enabled }, isVerbose) {
	const failed = results.some(({ outcome }) => outcome === "failed" || outcome === "could-not-run");
	const checks = results.map(({ check, folder, outcome, reason, findings, old, noBaseline, cached = false, milliseconds, log }) => ({
		name: check,
		folder,
		outcome,
		reason,
		findings: findings.map(({ file, line, column, message, detail }) => ({
			file,
			line,
			column,
			message,
			detail
		})),
		old_findings: old,
		no_baseline: noBaseline,
		cached,
		milliseconds,
		log
	}));
	const nothing = enabled ? "No check applies here. \"pawl init\" shows what it can find." : "The gates are switched off.";
	return {
		json: {
			passed: !failed,
			checks
		},
		text: results.map((result) => textOf(result, isVerbose)).join("\n") || nothing,
		failed
	};
}
function textOf(result, isVerbose) {
	const { outcome, reason, findings, old, noBaseline, cached, milliseconds, log } = result;
	const notes = [
		reason ?? (cached ? "cached" : `${(milliseconds / 1e3).toFixed(1)} s`),
		...old > 0 ? [`${require_report.count(old, "old fault")} not shown`] : [],
		...noBaseline ? [`judged by the changed files, with no baseline: ${noBaseline}`] : []
	];
	const shown = findings.slice(0, isVerbose ? void 0 : MOST_FINDINGS).map(require_finding.describe);
	const more = findings.length > shown.length ? [`and ${findings.length - shown.length} more, in ${log}`] : [];
	const output = isVerbose && log ? [require_hook.readText(log).trimEnd()].filter(Boolean).map((text) => `Output:\n${text}`) : [];
	const body = [
		...shown,
		...more,
		...output
	].map((text) => text.replace(/^/gm, "  "));
	return [`${outcome.replaceAll("-", " ").padEnd(7)} ${require_report.nameOf(result)} (${notes.join(", ")})`, ...body].join("\n");
}
// packages/features/gates/src/commands/check.ts
const OPTIONS = {
	"--since <ref>": "report only what is new since this commit, or since the branch left it",
	"--verbose": "print each check's whole output",
	"--no-cache": "run even what has not changed",
	"--no-fail-fast": "go on after the first new fault",
	"--no-checkpoints": "check every file, and count old faults too"
};
const check = {
	usage: "check [names...]",
	summary: "Run the gates on your uncommitted changes or, with none, on the whole project",
	examples: [
		"pawl check",
		"pawl check lint --since origin/main",
		"pawl check --explain"
	],
	options: {
		...OPTIONS,
		"--explain": "say what would run where and why, and run nothing"
	},
	run: (invocation, context) => runChecks(invocation.args, invocation, context)
};
const hook = {
	usage: "hook <run|info> <plugin> <hook>",
	summary: "Run or describe one of Han's hooks, as Han's own command does",
	examples: ["pawl hook run jutsu-biome lint", "pawl hook info jutsu-typescript typecheck"],
	options: {
		"--fail-fast": "the default, accepted as Han accepts it",
		"--cached": "likewise",
		...OPTIONS
	},
	run(invocation, context) {
		const [action, plugin, name] = invocation.args;
		if (action !== "run" && action !== "info") throw new require_hook.UsageError(`Expected run or info, but got "${action}".`);
		return runChecks([`${plugin}/${name}`], {
			...invocation,
			options: {
				...invocation.options,
				explain: action === "info"
			}
		}, context);
	}
};
async function runChecks(names, { options, tell }, context) {
	const off = (flag) => flag === false ? false : void 0;
	const settings = require_turn.settingsOf(context.config, context.env, {
		cache: off(options.cache),
		fail_fast: off(options.failFast),
		checkpoints: off(options.checkpoints)
	});
	const site = require_turn.siteHere(context);
	const checks = settings.enabled ? chosen(names, settings) : [];
	const scope = await scopeOf(options.since, settings, site, context);
	if (options.explain) return explanationOf(checks, scope, settings, site);
	const gate = (some, { now, baseline, changed }) => require_gate.runGate({
		site,
		when: "by-hand",
		settings,
		checks: some,
		now,
		changed,
		trustFailuresAfter: Date.now(),
		history: async () => ({ baselines: baseline ? [await require_baselines.stateOf(baseline, context.env)] : [] }),
		onStart: (job) => tell(`Running ${require_report.nameOf({
			check: job.check.name,
			folder: job.folder || "."
		})}\u2026`)
	}, context);
	tell(`Checking ${scope.description}.`);
	let results = await gate(checks, scope);
	const idle = checks.filter(({ name }) => names.length > 0 && !options.since && scope.changed && !results.some((each) => each.check === name && !each.isIdle));
	if (idle.length > 0) results = [...results.filter(({ isIdle }) => !isIdle), ...await gate(idle, { now: scope.now })];
	const summary = summaryOf(results, settings, options.verbose === true);
	return context.config.some(({ problems }) => problems.length > 0) ? {
		...summary,
		json: {
			...Object(summary.json),
			passed: false
		},
		failed: true
	} : summary;
}
function chosen(names, { checks }) {
	if (names.length === 0) return checks;
	return names.map((name) => {
		const found = checks.find((each) => each.name === name) ?? (Object.hasOwn(require_turn.HAN_PRESETS, name) ? require_turn.checkOf(name, {}, {}) : void 0);
		const listed = checks.filter(({ detected }) => !detected).map((each) => each.name);
		if (!found) throw new require_hook.UsageError(`There is no check "${name}".${listed.length > 0 ? ` The config has: ${listed.join(", ")}.` : ""}`);
		return {
			...found,
			detected: false
		};
	});
}
async function scopeOf(since, settings, { root, env }, { data }) {
	const repository = {
		root,
		env
	};
	const now = await require_src.takeCheckpoint(data, repository);
	const everything = {
		now,
		description: "the whole project"
	};
	if (!settings.checkpoints || !now.head && since === void 0) return everything;
	const named = await require_src.headCheckpoint(repository, since);
	if (!named.head) throw new require_hook.UsageError(`--since takes a commit, and git does not know "${since}". In CI, the clone may be too shallow.`);
	const fork = since === void 0 ? void 0 : await require_src.gitOr(repository, [
		"merge-base",
		named.head,
		"HEAD"
	]);
	const baseline = {
		...named,
		head: fork ?? named.head
	};
	const changed = require_turn.pathsOf(await require_src.changesBetween(baseline, now, env));
	if (since === void 0 && changed.length === 0) return everything;
	return {
		now,
		baseline,
		changed,
		description: `what has changed since ${since ?? "the last commit"}`
	};
}
// packages/features/gates/src/commands/init.ts
const KINDS = {
	lint: "linter",
	types: "type checker",
	test: "tests",
	format: "formatter",
	build: "build"
};
function configOf(found, taken) {
	return [
		"# When the agent stops, these run, and it is sent back for any fault that is new.",
		"gates:",
		"  checks:",
		...found.map(([name, { kind, command }]) => {
			return [`    ${name}: # ${KINDS[kind]}: ${command.replace(/ --(incremental|cache-dir).*"/, "")}`, "      enabled: true"].map((line) => taken.includes(name) ? line : line.replace("    ", "    # ")).join("\n");
		}),
		"    # A check of your own. ${FILES} is the changed files.",
		"    # spelling:",
		"    #   command: codespell ${FILES}",
		"    #   if_changed: \"**/*.md\"",
		"    #   when: [stop, subagent-stop] # or edit, or commit",
		""
	].join("\n");
}
function append(file, text) {
	const bytes = require_hook.ifMissing(() => (0, node_fs.readFileSync)(file)) ?? Buffer.alloc(0);
	const before = require_hook.decode(bytes);
	if (Object.hasOwn(Object(require_yaml.parseYaml(before, file).value), "gates")) return "has gates already";
	const addition = before.trim() === "" ? text : `${before.endsWith("\n") ? "" : "\n"}\n${text}`;
	if (bytes.includes(0) || require_yaml.parseYaml(before + addition, file).problems.length > 0) return "cannot be added to";
	(0, node_fs.mkdirSync)((0, node_path.dirname)(file), { recursive: true });
	(0, node_fs.appendFileSync)(file, bytes.includes("\r\n") ? addition.replaceAll("\n", "\r\n") : addition);
}
// packages/features/gates/src/commands/index.ts
const commands = [
	check,
	{
		usage: "init",
		summary: "Find the project's own tools, and write them into .claude/pawl.yml",
		examples: ["pawl init", "pawl init --yes --tests"],
		options: {
			"-y, --yes": "ask nothing: take the linters and type checkers",
			"--tests": "take the tests too",
			"--formatters": "take the formatters too, as checks that rewrite nothing",
			"--dry-run": "print the config and do not write it"
		},
		async run({ options, tell, confirm }, context) {
			const site = require_turn.siteHere(context);
			const tree = await require_src.treeOf(await require_src.takeCheckpoint(context.data, site), site.env);
			const found = Object.entries(require_turn.PRESETS).filter(([name, { kind }]) => kind !== "build" && typeof require_gate.jobsOf({
				...require_turn.checkOf(name, {}, {}),
				detected: true
			}, [...tree.keys()], tree, site) !== "string");
			tell(found.length > 0 ? `Found:\n${found.map(([name, { kind }]) => `  ${name.padEnd(18)} ${KINDS[kind]}`).join("\n")}` : "Found no installed tool that pawl knows.");
			const taken = [];
			for (const [name, { kind }] of found) if ((kind === "test" ? options.tests : kind === "format" ? options.formatters : true) || !options.yes && await confirm(`Run ${name} (${KINDS[kind]}) whenever the agent stops?`)) taken.push(name);
			const text = configOf(found, taken);
			const file = (0, node_path.join)(site.base, ".claude", "pawl.yml");
			const json = {
				file,
				found: found.map(([name]) => name),
				checks: taken,
				config: text,
				written: false
			};
			if (options.dryRun) return {
				json,
				text: text.trimEnd()
			};
			const obstacle = append(file, text);
			if (obstacle) tell(`${file} ${obstacle}, so it was left as it is. Copy what you want from this:`);
			return obstacle ? {
				json,
				text: text.trimEnd(),
				failed: true
			} : {
				json: {
					...json,
					written: true
				},
				text: `Wrote ${file}. Try it with: pawl check`
			};
		}
	},
	hook
];
exports.commands = commands;
