"use strict";
const require_words = require("./runtime-words.cjs");
const require_advice = require("./api-advice.cjs");
// packages/features/api/src/command.ts
const command = {
	usage: "operations [words...]",
	summary: "List or search the operations that the config offers, and the writes that it withholds",
	examples: ["pawl-api operations", "pawl-api operations create ticket"],
	async run({ args, tell }, context) {
		const [{ catalogOf }, { briefOf }, { search }] = await Promise.all([
			Promise.resolve().then(() => require("./api-services.cjs")),
			Promise.resolve().then(() => require("./api-catalog-tools.cjs")).then((n) => n.catalog_tools_exports),
			Promise.resolve().then(() => require("./api-search.cjs")).then((n) => n.search_exports)
		]);
		const { offers, withheld, problems } = await catalogOf(context);
		const offered = new Set(offers);
		const operations = search([...offers, ...withheld], args.join(" ")).map((offer) => ({
			...briefOf(offer),
			id: offer.operation.id,
			offered: offered.has(offer)
		}));
		for (const problem of problems.filter((each) => each.startsWith("api."))) tell(problem);
		const isBlank = offers.length + withheld.length + problems.length === 0;
		const rows = operations.map(({ name, method, path, id, offered }) => [
			name,
			method,
			path,
			offered ? "" : `withheld: "${id}" is not in allow_writes`
		]);
		return {
			text: isBlank ? require_advice.ADVICE : require_words.columns(rows).join("\n"),
			json: {
				operations,
				problems
			},
			failed: isBlank || problems.length > 0
		};
	}
};
exports.command = command;
