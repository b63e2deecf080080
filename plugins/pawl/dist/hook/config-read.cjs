({
"./config-read.cjs": function (exports, require, module, __filename) {
"use strict";
const require_hook = require("./main.cjs");
const require_yaml = require("./config-yaml.cjs");
// packages/base/config/src/read.ts
const FILE_LIMIT = 1048576;
function readLayer(scope, file, stats, schema) {
	if (!stats.isFile()) throw new Error("expected a file");
	if (stats.size > FILE_LIMIT) throw new Error("the file is larger than 1 MB");
	const { value, problems } = require_yaml.checkDocument(require_yaml.parseYaml(require_hook.readText(file), file), schema);
	return {
		scope,
		file,
		values: value ?? {},
		problems
	};
}
exports.fileSchema = require_yaml.fileSchema;
exports.readLayer = readLayer;
},
});
