"use strict";
require("./config-shapes.cjs");
require("./config-yaml.cjs");
