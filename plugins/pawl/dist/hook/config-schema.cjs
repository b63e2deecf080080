({
"./config-schema.cjs": function (exports, require, module, __filename) {
"use strict";
require("./config-yaml.cjs");
},
});
