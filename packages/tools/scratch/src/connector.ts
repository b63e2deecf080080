import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';

interface Launch {
  command: string;
  args: string[];
  cwd: string;
  env: Record<string, string>;
}

/** How a built connector is started on stdio. */
export function connector(plugin: string, cwd: string, env: Record<string, string>): Launch {
  return { command: process.execPath, args: [join(plugin, 'dist/cli.cjs')], cwd, env };
}

/** Starts it with `--http`, and waits until it says where it listens. */
export async function listenOverHttp(
  { command, args, cwd, env }: Launch,
  ...flags: string[]
): Promise<{ url: string; log(): string; stop(): Promise<number | null> }> {
  const child = spawn(command, [...args, '--http', ...flags], { cwd, env, stdio: ['ignore', 'ignore', 'pipe'] });
  const closed = once(child, 'close');
  let log = '';
  const url = await new Promise<string>((resolve, reject) => {
    child.stderr.on('data', (chunk) => {
      log += chunk;
      const [, found] = /listening on (\S+)/.exec(log) ?? [];
      if (found) resolve(found);
    });
    void closed.then(([code]) => reject(new Error(`It exited with ${code}: ${log}`)));
  });
  return {
    url,
    log: () => log,
    async stop() {
      child.kill();
      return (await closed)[0];
    },
  };
}
