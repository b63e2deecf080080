"use strict";
const require_commands = require("./guard-commands.cjs");
exports.verdictOf = require_commands.verdictOf;
