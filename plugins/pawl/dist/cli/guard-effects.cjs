"use strict";
// packages/features/guard/src/effects.ts
const REMOTE_HOME = "/home/remote";
Object.defineProperty(exports, "REMOTE_HOME", {
	enumerable: true,
	get: function() {
		return REMOTE_HOME;
	}
});
