"use strict";
require("../cli.cjs");
const require_connections = require("./db-connections.cjs");
const require_structure = require("./db-structure.cjs");
// packages/base/runtime/src/words.ts
function count(number, noun) {
	return `${String(number).replace(/\B(?=(\d{3})+$)/g, ",")} ${noun}${number === 1 ? "" : "s"}`;
}
// packages/features/db/src/command.ts
const command = {
	usage: "connections",
	summary: "Try each configured connection",
	examples: ["pawl-db connections"],
	async run(_invocation, context) {
		const { signal } = new AbortController();
		async function tryOut(name) {
			const connection = require_connections.connectionOf(name, context);
			return require_structure.withSession(connection, signal, async (session, engine) => ({
				name,
				kind: connection.kind,
				tables: (await require_structure.tablesOf(session, engine)).length,
				warning: require_structure.warningOf(session)
			}));
		}
		const tried = require_connections.namesOf(context).map((name) => tryOut(name).catch(({ message }) => ({
			name,
			error: message
		})));
		const connections = await Promise.all(tried);
		return {
			text: connections.map(({ name, kind, tables = 0, warning, error }) => error ? `${name}: ${error}` : `${name}: ${kind}, ${count(tables, "table")}${warning ? `\n  ${warning}` : ""}`).join("\n") || require_connections.instructions({
				...context,
				config: []
			}),
			json: { connections },
			failed: connections.length === 0 || connections.some(({ error }) => error)
		};
	}
};
exports.command = command;
