"use strict";
require("./zod.cjs");
