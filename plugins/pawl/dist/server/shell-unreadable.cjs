"use strict";
// packages/base/shell/src/unreadable.ts
var Unreadable = class extends Error {};
Object.defineProperty(exports, "Unreadable", {
	enumerable: true,
	get: function() {
		return Unreadable;
	}
});
