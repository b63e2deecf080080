import { join } from 'node:path';
import { section } from '@pawl/config';
import { readJson, replaceFile } from '@pawl/files';
import { changesBetween, findRoot, headCheckpoint, keep, kept, takeCheckpoint } from '@pawl/git';
import type { EventOf, Reply } from '@pawl/hooks';
import { type Context, plain } from '@pawl/runtime';
import { run } from '@pawl/shell/run';
import picomatch from 'picomatch';
import type { Settings } from './schema.ts';

const MOST_SEND_BACKS = 3;

export async function beginTurn(
  event: EventOf<'SessionStart' | 'UserPromptSubmit'>,
  { data, env, project }: Context,
): Promise<void> {
  if (event.hook_event_name === 'SessionStart' && event.source === 'compact') return;
  const root = findRoot(project) ?? project;
  const previous = kept(data, { label: 'prompt' }, root);
  keep(data, { label: 'prompt', session: event.session_id }, await takeCheckpoint(data, { root, env }, previous));
}

export async function checkTurn(event: EventOf<'Stop'>, context: Context): Promise<Reply<'Stop'>> {
  const { data, env, project } = context;
  const settings = section<Settings>(context.config, 'gates');
  if (settings.enabled === false || !settings.checks) return {};
  const root = findRoot(project) ?? project;
  const before =
    kept(data, { label: 'prompt', session: event.session_id }, root) ?? (await headCheckpoint({ root, env }));
  const changes = await changesBetween(before, await takeCheckpoint(data, { root, env }, before), env);
  const failures: string[] = [];
  for (const [name, { command, if_changed = ['**'], enabled }] of Object.entries(settings.checks)) {
    const matches = picomatch(if_changed, { dot: true });
    if (!command || enabled === false || !changes.some(({ path, ignored }) => !ignored && matches(path))) continue;
    const started = Date.now();
    const PATH = `${join(project, 'node_modules/.bin')}:${env.PATH}`;
    const { exitCode, stdout } = await run('sh', ['-c', `exec 2>&1\n${command}`], {
      cwd: project,
      env: { ...env, PATH, CI: '1' },
      timeout: 120_000,
      limit: 3000,
    });
    await context.record('hooks', {
      type: 'check',
      check: name,
      outcome: exitCode === 0 ? 'passed' : 'failed',
      milliseconds: Date.now() - started,
    });
    if (exitCode !== 0) failures.push(`${name} failed:\n${plain(stdout.toString())}`);
  }
  if (failures.length === 0) return {};
  const counter = join(data, 'turns', `${encodeURIComponent(event.session_id)}.json`);
  const sent = event.stop_hook_active ? (readJson<number>(counter) ?? 0) : 0;
  if (sent >= MOST_SEND_BACKS)
    return { message: `The agent stopped with checks still failing.\n${failures.join('\n')}` };
  replaceFile(counter, JSON.stringify(sent + 1));
  return { block: failures.join('\n') };
}
