"use strict";
require("./config-yaml.cjs");
