"use strict";
const require_cli = require("../cli.cjs");
// packages/features/automations/src/notify/desktop.ts
const APPLESCRIPT = [
	"on run argv",
	"display notification (item 2 of argv) with title (item 1 of argv)",
	"end run"
];
const BALLOON = [
	"Add-Type -AssemblyName System.Windows.Forms, System.Drawing",
	"$icon = New-Object System.Windows.Forms.NotifyIcon",
	"$icon.Icon = [System.Drawing.SystemIcons]::Information",
	"$icon.Visible = $true",
	"$icon.ShowBalloonTip(5000, $env:PAWL_TITLE, $env:PAWL_MESSAGE, 'Info')",
	"Start-Sleep 5",
	"$icon.Dispose()"
];
const FREEDESKTOP_SOUND = "/usr/share/sounds/freedesktop/stereo/complete.oga";
function powershell(code, env = {}) {
	return {
		program: "powershell.exe",
		args: [
			"-NoProfile",
			"-NonInteractive",
			"-Command",
			code
		],
		env: {
			...env,
			WSLENV: Object.keys(env).join(":")
		}
	};
}
function waysToShow({ title, message }, platform) {
	if (platform === "darwin") return [{
		program: "osascript",
		args: [
			...APPLESCRIPT.flatMap((line) => ["-e", line]),
			"--",
			title,
			message
		]
	}];
	const windows = powershell(BALLOON.join("; "), {
		PAWL_TITLE: title,
		PAWL_MESSAGE: message
	});
	const body = escapeMarkup(message).replaceAll("\\", "\\\\");
	return platform === "win32" ? [windows] : [{
		program: "notify-send",
		args: [
			"--app-name=pawl",
			"--",
			title,
			body
		]
	}, windows];
}
function waysToSound(file, platform) {
	if (platform === "darwin") return [{
		program: "afplay",
		args: [file ?? "/System/Library/Sounds/Glass.aiff"]
	}];
	const windows = file ? powershell("(New-Object Media.SoundPlayer $env:PAWL_SOUND).PlaySync()", { PAWL_SOUND: file }) : powershell("[Media.SystemSounds]::Asterisk.Play(); Start-Sleep 1");
	const players = ["paplay", "pw-play"].map((program) => ({
		program,
		args: [file ?? FREEDESKTOP_SOUND]
	}));
	const last = file ? {
		program: "aplay",
		args: ["--quiet", file]
	} : {
		program: "canberra-gtk-play",
		args: ["--id=complete"]
	};
	return platform === "win32" ? [windows] : [
		...players,
		last,
		windows
	];
}
function escapeMarkup(text) {
	return text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");
}
// packages/features/automations/src/notify/destinations.ts
function variableOf(service) {
	return `PAWL_${service.toUpperCase()}_URL`;
}
function urlOf(service, { config, env }) {
	const inLayer = (values = {}) => values.automations?.notify?.[service];
	const own = inLayer(config.find(({ scope }) => scope === "user")?.values);
	const text = env[variableOf(service)] || (typeof own === "string" ? require_cli.expandVariables(own, env) : void 0);
	if (text === void 0) {
		const misplaced = config.find(({ values }) => typeof inLayer(values) === "string");
		const advice = `Put it in your own pawl.yml, or in ${variableOf(service)}.`;
		throw new Error(misplaced ? `The URL in ${misplaced.file} is ignored. ${advice}` : `There is no URL. ${advice}`);
	}
	if (!/^https?:\/\//.test(text) || !URL.canParse(text)) throw new Error("Its URL is not an http or https URL.");
	return new URL(text);
}
Object.defineProperty(exports, "escapeMarkup", {
	enumerable: true,
	get: function() {
		return escapeMarkup;
	}
});
Object.defineProperty(exports, "urlOf", {
	enumerable: true,
	get: function() {
		return urlOf;
	}
});
Object.defineProperty(exports, "variableOf", {
	enumerable: true,
	get: function() {
		return variableOf;
	}
});
Object.defineProperty(exports, "waysToShow", {
	enumerable: true,
	get: function() {
		return waysToShow;
	}
});
Object.defineProperty(exports, "waysToSound", {
	enumerable: true,
	get: function() {
		return waysToSound;
	}
});
