"use strict";
let node_path = require("node:path");
const require_server = require("../server.cjs");
// packages/base/secrets/src/files.ts
const TEMPLATE = /[._-](example|sample|template|tmpl|tpl|dist|defaults?|schema|enc|age|gpg|vault)s?\b|\.(md|pub|[cm]?[jt]s|py)$/i;
const DOTENV = /^\.env([._-].+)?$|\.env$|^\.dev\.vars$|^secrets?\.(ya?ml|json|toml|tfvars)$|\.tfstate(\.backup)?$/;
const CREDENTIALS = new RegExp(`/(${[
	"id_(rsa|dsa|ecdsa|ed25519)[^/]*",
	"ssh_host_\\w+_key",
	"\\.aws/(credentials|sso/cache/.+)",
	"\\.config/gcloud/(.*credentials.*|access_tokens\\.db)",
	"\\.azure/(accessTokens|msal_token_cache)\\.\\w+",
	"\\.kube/config",
	"\\.docker/config\\.json",
	"\\.config/gh/hosts\\.yml",
	"\\.(claude/\\.credentials\\.json|cargo/credentials(\\.toml)?|gem/credentials|gnupg/private-keys.+)",
	"\\.terraform\\.d/credentials\\.tfrc\\.json",
	"\\.(netrc|pgpass|git-credentials|vault-token)",
	"config/master\\.key",
	"[^/]+\\.(p12|pfx|jks|ppk)",
	"etc/g?shadow"
].join("|")})$`);
const SOMETIMES = /\.(pem|key|p8)$|\/\.ssh\/[^/]+$|\/\.(npmrc|yarnrc\.yml|pypirc|envrc|my\.cnf)$|(credentials?|service[-_]?account|secret|key)[^/]*\.json$/i;
const SECRET_CONTENT = /PRIVATE KEY-----|(token|password|secret|_auth|api_?key)\w{0,20}"? ?[=:] ?["']?[\w+/.-]{8}/i;
const LARGEST = 262144;
function isSecretFile(path, isRemote = false) {
	if (isRemote) return !isTemplate(path) && (DOTENV.test((0, node_path.basename)(path)) || CREDENTIALS.test(path) || path.endsWith(".key"));
	return [...new Set([path, require_server.realPath(path)])].some((name) => {
		if (isTemplate(name)) return false;
		if (DOTENV.test((0, node_path.basename)(name))) return sizeOf(name) > 0;
		if (!SOMETIMES.test(name) || CREDENTIALS.test(name)) return CREDENTIALS.test(name);
		const text = smallText(name);
		return text === void 0 ? /(key|priv)[^/]*\.pem$|\.key$/.test(name) && !/pub[^/]*$/.test(name) : SECRET_CONTENT.test(text);
	});
}
function isMeantForSecrets(path) {
	return !isTemplate(path) && (DOTENV.test((0, node_path.basename)(path)) || CREDENTIALS.test(path));
}
function smallText(path) {
	const size = sizeOf(path);
	return size >= 0 && size <= LARGEST ? require_server.attempt(() => require_server.readText(path)) : void 0;
}
function isTemplate(path) {
	return TEMPLATE.test((0, node_path.basename)(path));
}
function sizeOf(path) {
	const stats = require_server.follow(path);
	return stats?.isFile() ? stats.size : -1;
}
Object.defineProperty(exports, "isMeantForSecrets", {
	enumerable: true,
	get: function() {
		return isMeantForSecrets;
	}
});
Object.defineProperty(exports, "isSecretFile", {
	enumerable: true,
	get: function() {
		return isSecretFile;
	}
});
Object.defineProperty(exports, "smallText", {
	enumerable: true,
	get: function() {
		return smallText;
	}
});
