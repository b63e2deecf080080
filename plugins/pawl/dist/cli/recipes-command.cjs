"use strict";
const require_cli = require("../cli.cjs");
const require_words = require("./runtime-words.cjs");
let node_util = require("node:util");
const require_js_yaml = require("./js-yaml.cjs");
const require_yaml = require("./config-yaml.cjs");
require("./config-schema.cjs");
const require_edit = require("./files-edit.cjs");
const require_exclude = require("./git-exclude.cjs");
// packages/base/config/src/edit.ts
function setInYaml(source, file, path, value) {
	const { value: before, problems } = require_yaml.parseYaml(source, file);
	if (problems[0]) throw new Error(require_cli.describeProblem(problems[0]).replace("None of this file is used", "It was left as it is"));
	if (before !== void 0 && !require_cli.isMapping(before)) throw new Error(`${file}: expected keys and values. It was left as it is.`);
	const wanted = withValue(before, path, value);
	if ((0, node_util.isDeepStrictEqual)(wanted ?? {}, before ?? {})) return source;
	const result = splice(source, path, wanted);
	const after = require_yaml.parseYaml(result ?? "", file);
	if (result === void 0 || after.problems.length > 0 || !(0, node_util.isDeepStrictEqual)(after.value ?? {}, wanted ?? {})) throw new Error(`${file}: ${path.join(".")} cannot be changed without disturbing the rest. Edit it by hand.`);
	return result;
}
function withValue(holder, [key, ...rest], value) {
	if (key === void 0) return value;
	if (value === void 0 && !(require_cli.isMapping(holder) && Object.hasOwn(holder, key))) return holder;
	const copy = require_cli.isMapping(holder) ? { ...holder } : {};
	copy[key] = withValue(copy[key], rest, value);
	if (copy[key] === void 0) delete copy[key];
	return Object.keys(copy).length > 0 ? copy : void 0;
}
function splice(source, path, wanted) {
	const newline = /\r\n|\r|\n/.exec(source)?.[0] ?? "\n";
	const indent = /^[^\s#].*:.*[\r\n]+( +)[^\s#-]/m.exec(source)?.[1]?.length ?? 2;
	const lineStart = (at) => at - (/[^\r\n]*$/.exec(source.slice(Math.max(0, at - 500), at))?.[0].length ?? 0);
	const lineEnd = (at) => at + (/^[^\r\n]*/.exec(source.slice(at))?.[0].length ?? 0);
	const replace = (from, to, text) => source.slice(0, from) + text + source.slice(to);
	const block = (value, column) => require_js_yaml.dump(value, {
		indent,
		lineWidth: -1
	}).trimEnd().split("\n").map((line) => newline + " ".repeat(column) + line).join("");
	let node = readTree(source);
	if (!node || node.start < 0) return source + (source === "" || /[\r\n]$/.test(source) ? "" : newline) + block(wanted, 0).slice(newline.length) + newline;
	let value = wanted;
	for (const name of path) {
		if (node.kind !== "block mapping") break;
		const column = node.start - lineStart(node.start);
		const index = node.children.findIndex((child, at) => at % 2 === 0 && child.text === name);
		value = require_cli.isMapping(value) ? value[name] : void 0;
		if (index < 0) return replace(lineEnd(endOf(source, node)), lineEnd(endOf(source, node)), block({ [name]: value }, column));
		const [key, inner] = node.children.slice(index);
		const colon = source.indexOf(":", key.end) + 1;
		const end = Math.max(colon, endOf(source, inner));
		if (value === void 0) {
			const [from, to] = [lineStart(key.start), lineEnd(end)];
			const comments = source.slice(from, to).split(/\r\n|\r|\n/).flatMap((line) => commentOf(line) ?? []);
			if (comments.length > 0) return replace(from, to, comments.join(newline));
			return to === source.length ? replace(Math.max(0, from - newline.length), to, "") : replace(from, to + (source.startsWith("\r\n", to) ? 2 : 1), "");
		}
		if (inner.kind === "block mapping" && require_cli.isMapping(value) && name !== path.at(-1)) node = inner;
		else if (inner.kind === "flow" && require_cli.isMapping(value)) {
			node = inner;
			break;
		} else if (require_cli.isMapping(value)) return replace(colon, lineEnd(end), source.slice(end, lineEnd(end)) + block(value, column + indent));
		else return replace(colon, end, ` ${flow(value)}`);
	}
	const old = source.slice(node.start, endOf(source, node));
	if (node.kind !== "flow" || old.split("\n").some(commentOf)) return void 0;
	const text = /^\{\s*"/.test(old) ? JSON.stringify(value ?? {}, void 0, old.includes("\n") ? indent : 0) : flow(value ?? {});
	return replace(node.start, node.start + old.length, text.replaceAll("\n", newline + " ".repeat(node.start - lineStart(node.start))));
}
function flow(value) {
	return require_js_yaml.dump(value, {
		flowLevel: 0,
		lineWidth: -1
	}).trimEnd();
}
function commentOf(line) {
	const [, indent, comment] = /^(\s*)(?:(?:"(?:\\.|[^"\\])*"|'[^']*'|[^"'#]|(?<=\S)["'#])*?\s)??(#.*)/.exec(line) ?? [];
	return comment && `${indent}${comment}`;
}
function endOf(source, node) {
	if (node.kind === "scalar") return source.slice(0, node.end).trimEnd().length + (node.end > 0 && /["']/.test(source[node.end] ?? "") ? 1 : 0);
	if (node.kind !== "flow") {
		const [last, key] = node.children.toReversed();
		return last.start < 0 && key ? source.indexOf(":", key.end) + 1 : endOf(source, last);
	}
	let depth = 0;
	for (const { 0: token, index } of source.slice(node.start).matchAll(/(?<![\w])(?:"(?:\\.|[^"\\])*"|'[^']*')|\s#.*|[[\]{}]/g)) {
		depth += token === "{" || token === "[" ? 1 : token === "}" || token === "]" ? -1 : 0;
		if (depth === 0) return node.start + index + 1;
	}
	return source.length;
}
function readTree(source) {
	const top = {
		start: 0,
		end: 0,
		kind: "block list",
		children: []
	};
	const open = [top];
	for (const event of require_js_yaml.parseEvents(source, {})) {
		const parent = open.at(-1);
		if (event.type === require_js_yaml.EVENT_ID.DOCUMENT) open.push(top);
		else if (event.type === require_js_yaml.EVENT_ID.POP) open.pop();
		else if (event.type === require_js_yaml.EVENT_ID.ALIAS) parent.children.push({
			start: event.anchorStart,
			end: event.anchorEnd,
			kind: "scalar",
			children: []
		});
		else if (event.type === require_js_yaml.EVENT_ID.SCALAR) {
			const text = require_js_yaml.getScalarValue(source, event);
			parent.children.push({
				start: event.valueStart,
				end: Math.max(event.valueEnd, 0),
				kind: "scalar",
				text,
				children: []
			});
		} else {
			const kind = event.style === require_js_yaml.COLLECTION_STYLE.FLOW ? "flow" : event.type === require_js_yaml.EVENT_ID.MAPPING ? "block mapping" : "block list";
			const node = {
				start: event.start,
				end: event.start,
				kind,
				children: []
			};
			parent.children.push(node);
			open.push(node);
		}
	}
	return top.children[0];
}
// packages/features/recipes/src/switch.ts
async function switchRecipes(action, names, { plugin, scope, isForced }, given) {
	let context = given;
	const all = await require_cli.recipesOf(plugin);
	const choices = names.map((name) => choose(name, all, action, scope));
	const schema = require_yaml.fileSchema(await require_cli.sectionsOf(plugin));
	for (const { recipe, value } of action === "add" ? choices : []) {
		try {
			for (const [path, setting] of recipe.settings(context, value)) require_yaml.checkValue(path.reduceRight((inner, key) => ({ [key]: inner }), setting), schema);
		} catch (error) {
			throw new require_cli.UsageError(error.message);
		}
		const lack = isForced ? void 0 : recipe.lacks?.(context, value);
		if (lack) throw new Error(`${recipe.name} needs ${lack}. Nothing was changed. To add it anyway: --force`);
	}
	const results = [];
	for (const choice of choices) {
		const file = require_cli.configFile(choice.scope, context.project, context.env);
		const changed = await require_edit.editFile(file, (text) => action === "add" ? add(text ?? "", file, choice, context) : text && (remove(text, file, choice, context) || void 0), { newMode: choice.scope === "user" ? 384 : void 0 });
		if (changed && choice.scope === "local" && action === "add") await require_exclude.keepOutOfGit(file, context.env);
		context = {
			...context,
			config: await context.reload()
		};
		const { recipe, value } = choice;
		const isEntry = recipe.isList && value !== void 0;
		results.push({
			name: isEntry ? value : recipe.name,
			file,
			changed,
			enabled: isEntry && action === "remove" ? false : recipe.isOn(context)
		});
	}
	const lines = results.map(({ name, file, changed, enabled }) => {
		if (action === "add") return `${name} ${changed ? "is added to" : "was already in"} ${file}${enabled ? "." : ", but other settings keep it off."}`;
		return `${name} ${changed ? "is removed from" : "was not in"} ${file}${enabled ? ", and is still on: another --scope has it, or it is detected." : "."}`;
	});
	return {
		json: { recipes: results },
		text: lines.join("\n"),
		failed: results.some(({ enabled }) => enabled !== (action === "add"))
	};
}
function choose(argument, all, action, scope) {
	const [, name = "", value] = /^([^=]*)(?:=(.*))?$/s.exec(argument) ?? [];
	const recipe = all.find((each) => each.name === name);
	if (!recipe) {
		const near = all.filter((each) => each.name.split(/[-.]/).includes(name)).map((each) => each.name).join(", ") || require_cli.closest(name, all.map((each) => each.name));
		throw new require_cli.UsageError(`There is no recipe "${name}". ${near ? `Did you mean ${near}?` : "See them with: pawl recipes"}`);
	}
	if (value !== void 0 && !recipe.takes) throw new require_cli.UsageError(`${name} takes no value.`);
	if (action === "add" && recipe.isPersonal && scope !== void 0 && scope !== "user" && (value !== void 0 || recipe.kind === "metrics")) throw new require_cli.UsageError(`${name} says where data goes, which counts only in your own file. Use --scope user.`);
	return {
		recipe,
		value,
		scope: scope ?? (recipe.isPersonal ? "user" : "project")
	};
}
function add(text, file, { recipe, value }, context) {
	return recipe.settings(context, value).reduce((result, [path, setting]) => {
		const current = valueAt(result, file, path);
		if (recipe.isList && current) return setInYaml(result, file, path, [...new Set([current, setting].flat())]);
		const isOn = value === void 0 && current !== void 0 && current !== null && current !== false && current !== "off";
		if (isOn && Object(current).enabled === false) return setInYaml(result, file, [...path, "enabled"], true);
		return isOn ? result : setInYaml(spelledOut(result, file, path, context), file, path, setting);
	}, text);
}
function remove(text, file, { recipe, value }, context) {
	const [[path = []] = []] = recipe.settings(context);
	const current = valueAt(text, file, path);
	const rest = recipe.isList && value !== void 0 && current ? [current].flat().filter((item) => item !== value) : [];
	if (rest.length > 0) return setInYaml(text, file, path, rest);
	if (!recipe.isList && typeof current === "object" && current) return setInYaml(text, file, [...path, "enabled"], false);
	if (path.at(-1) === "enabled" && Object.keys(Object(valueAt(text, file, path.slice(0, -1)))).some((key) => key !== "enabled")) return setInYaml(text, file, path, false);
	const start = recipe.isOn(context) ? spelledOut(text, file, path, context) : text;
	if (valueAt(start, file, path) === void 0) return text;
	return [path, ...recipe.leftovers?.(context) ?? []].reduce((result, each) => setInYaml(result, file, each, void 0), start);
}
function spelledOut(text, file, path, { config }) {
	const parent = path.slice(0, -1);
	if (valueAt(text, file, parent) !== true) return text;
	const { enabled, ...switches } = Object(parent.reduce((value, key) => Object(value)[key], config.find((layer) => layer.file === file)?.values));
	return Object.keys(switches).length > 0 ? setInYaml(text, file, parent, switches) : text;
}
function valueAt(text, file, path) {
	return path.reduce((value, key) => Object(value)[key], require_yaml.parseYaml(text, file).value);
}
// packages/features/recipes/src/command.ts
const SCOPES = [
	"user",
	"project",
	"local"
];
const SCOPE = { "--scope <scope>": "the file to edit: user, project or local (default: project, and user for a URL)" };
function commandOf(plugin) {
	const change = (action) => ({ args, options }, context) => switchRecipes(action, args, {
		plugin,
		scope: require_cli.choiceOf(options, "scope", SCOPES),
		isForced: options.force === true
	}, context);
	return {
		usage: "recipes [words...]",
		summary: "List or search what can be switched on: automations, guard rules and checks",
		examples: [
			"pawl recipes",
			"pawl recipes slack",
			"pawl recipes add format audit-commands"
		],
		options: { "--search <words>": "the same as giving the words" },
		run: ({ args, options }, context) => listing([...args.slice(/^(list|search)$/.test(args[0] ?? "") ? 1 : 0), String(options.search ?? "")], plugin, context),
		commands: [{
			usage: "add <names...>",
			summary: "Switch recipes on, keeping the comments in your config",
			examples: ["pawl recipes add format git.push-protected", "pawl recipes add work-item='docs/stories/*.md' --scope local"],
			options: {
				...SCOPE,
				"--force": "even if a program that it needs is missing"
			},
			run: change("add")
		}, {
			usage: "remove <names...>",
			summary: "Switch recipes off",
			examples: ["pawl recipes remove notify-sound --scope user"],
			options: SCOPE,
			run: change("remove")
		}]
	};
}
async function listing(search, plugin, context) {
	const words = search.flatMap((each) => each.toLowerCase().split(/\s+/));
	const recipes = (await require_cli.recipesOf(plugin)).filter(({ name, kind, summary }) => words.every((word) => `${name} ${kind} ${summary}`.toLowerCase().includes(word))).map((recipe) => ({
		name: recipe.name,
		kind: recipe.kind,
		summary: recipe.summary,
		takes: recipe.takes ?? null,
		enabled: recipe.isOn(context)
	})).sort((a, b) => a.kind.localeCompare(b.kind));
	const lines = require_words.columns(recipes.map(({ name, takes, summary, enabled }) => [
		enabled ? "on" : "  ",
		takes ? `${name}[=${takes}]` : name,
		summary
	]), "  ");
	const text = recipes.map(({ kind }, index) => kind === recipes[index - 1]?.kind ? lines[index] : `\n${kind}\n${lines[index]}`).join("\n");
	return {
		json: { recipes },
		text: text ? `${text.trimStart()}\n\nTo switch one on: pawl recipes add NAME` : `No recipe matches "${words.join(" ").trim()}".`
	};
}
exports.commandOf = commandOf;
