"use strict";
let node_path = require("node:path");
const require_cli = require("../cli.cjs");
require("./git.cjs");
const require_root = require("./git-root.cjs");
const require_settings = require("./gates-settings.cjs");
// packages/features/gates/src/turn.ts
function labelsOf(number) {
	return {
		start: `gates-${number}`,
		end: `gates-${number}-end`
	};
}
function fileOf(data, session, agent = "") {
	return require_cli.sessionFile(data, session + agent, "json");
}
function readTurn(data, session, agent) {
	const turn = require_cli.readJson(fileOf(data, session, agent));
	return turn?.v === 1 ? turn : {
		v: 1,
		number: 0,
		at: 0,
		marks: {},
		debts: [],
		sendBacks: 0,
		reviews: []
	};
}
function settingsFor(turn, { config, env }) {
	return require_settings.asFrozen(turn.settings, require_settings.settingsOf(config, env));
}
function sitesOf({ project: given, cwd, env }) {
	const project = require_cli.realPath(given);
	const [own, ...others] = require_root.rootsOf(project, cwd, require_cli.homeFolder(env));
	if (!own) return [];
	const worktrees = others.filter((root) => require_root.commonFolderOf(root) === require_root.commonFolderOf(own));
	const within = require_cli.isInside(project, own) ? (0, node_path.relative)(own, project) : "";
	return [own, ...worktrees].map((root) => ({
		root,
		base: (0, node_path.join)(root, within),
		project,
		env
	}));
}
function siteHere(context) {
	const site = sitesOf(context).at(-1);
	if (!site) throw new Error("This is a home folder, and not a project. Run it inside one.");
	return site;
}
function pathsOf(changes) {
	return changes.filter(({ path, ignored }) => !ignored && !/(^|\/)(\.claude\/pawl(\.local)?|han)\.yml$/.test(path)).map(({ path }) => path);
}
Object.defineProperty(exports, "labelsOf", {
	enumerable: true,
	get: function() {
		return labelsOf;
	}
});
Object.defineProperty(exports, "pathsOf", {
	enumerable: true,
	get: function() {
		return pathsOf;
	}
});
Object.defineProperty(exports, "readTurn", {
	enumerable: true,
	get: function() {
		return readTurn;
	}
});
Object.defineProperty(exports, "settingsFor", {
	enumerable: true,
	get: function() {
		return settingsFor;
	}
});
Object.defineProperty(exports, "siteHere", {
	enumerable: true,
	get: function() {
		return siteHere;
	}
});
Object.defineProperty(exports, "sitesOf", {
	enumerable: true,
	get: function() {
		return sitesOf;
	}
});
