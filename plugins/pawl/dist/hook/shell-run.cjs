({
"./shell-run.cjs": function (exports, require, module, __filename) {
"use strict";
let node_child_process = require("node:child_process");
// packages/base/shell/src/run.ts
function run(program, args, options) {
	const { cwd, env, input, timeout, limit = 268435456 } = options;
	const child = (0, node_child_process.spawn)(program, args, {
		cwd,
		env,
		detached: process.platform !== "win32",
		windowsHide: true
	});
	const result = {
		timedOut: false,
		cut: false
	};
	function collect(stream) {
		const chunks = [];
		let room = limit;
		stream.on("data", (chunk) => {
			if (room > 0) chunks.push(chunk.subarray(0, room));
			room -= chunk.length;
			result.cut ||= room < 0;
		});
		return chunks;
	}
	function kill() {
		try {
			process.kill(-child.pid, "SIGKILL");
		} catch {
			child.kill("SIGKILL");
		}
		child.stdout.destroy();
		child.stderr.destroy();
	}
	const [stdout, stderr] = [collect(child.stdout), collect(child.stderr)];
	child.stdin.on("error", () => {}).end(input);
	const timer = timeout === void 0 ? void 0 : setTimeout(() => {
		result.timedOut = true;
		kill();
	}, timeout);
	return new Promise((resolve, reject) => {
		child.once("error", reject).once("close", (exitCode) => {
			resolve({
				...result,
				exitCode,
				stdout: Buffer.concat(stdout),
				stderr: Buffer.concat(stderr)
			});
		});
	}).finally(() => {
		clearTimeout(timer);
	});
}
exports.run = run;
},
});
