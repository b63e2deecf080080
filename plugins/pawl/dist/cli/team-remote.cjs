"use strict";
// packages/features/team/src/remote.ts
function isGitUrl(source) {
	return /^([a-z+]+:\/\/|[\w.-]+@[\w.-]+:)/i.test(source);
}
function isGitHubName(source) {
	return /^\w[\w-]*\/[\w.-]+$/.test(source);
}
function withoutLogin(text) {
	return text.replace(/(https?:\/\/)[^/\s]*@/gi, "$1");
}
Object.defineProperty(exports, "isGitHubName", {
	enumerable: true,
	get: function() {
		return isGitHubName;
	}
});
Object.defineProperty(exports, "isGitUrl", {
	enumerable: true,
	get: function() {
		return isGitUrl;
	}
});
Object.defineProperty(exports, "withoutLogin", {
	enumerable: true,
	get: function() {
		return withoutLogin;
	}
});
