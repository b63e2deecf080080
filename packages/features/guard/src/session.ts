// The guard's part in a session, apart from its calls: checkpoints for undo, and keeping the data folder in bounds.
import { join } from 'node:path';
import { homeFolder } from '@pawl/config';
import { look, replaceFile } from '@pawl/files';
import { keep, kept, rootsOf, sweep, takeCheckpoint } from '@pawl/git';
import type { EventOf } from '@pawl/hooks';
import type { Context } from '@pawl/runtime';
import { type Settings, settingsOf } from './settings.ts';

const DAY_MS = 86_400_000;

/**
 * Keeps how things stand as the user speaks. `prompt` tells their work from the agent's. `turn` is what `undo --turn`
 * goes back to, so asking pawl for something must not move it.
 */
export async function markPrompt(
  event: EventOf<'UserPromptSubmit'>,
  { config, data, env, project, cwd }: Context,
): Promise<void> {
  if (!settingsOf(config).enabled) return;
  const session = event.session_id;
  const isNewTurn = !/^\s*\/(pawl:|undo\b)/.test(event.prompt) && event.source !== 'system';
  for (const root of rootsOf(project, cwd, homeFolder(env))) {
    const checkpoint = await takeCheckpoint(data, { root, env }, kept(data, { label: 'prompt' }, root));
    keep(data, { label: 'prompt', session }, checkpoint);
    if (isNewTurn) keep(data, { label: 'turn', session }, checkpoint);
  }
}

/** At the end of a session nobody is waiting, and once a day is enough. */
export function endSession({ config, data }: Context): void {
  const isDue = look(data) && (look(join(data, 'swept'))?.mtimeMs ?? 0) < Date.now() - DAY_MS;
  if (isDue) tidy(data, settingsOf(config));
}

export function tidy(data: string, { snapshots }: Settings): void {
  sweep(data, { days: snapshots.keep_days, bytes: snapshots.keep_mb * 1024 * 1024 });
  replaceFile(join(data, 'swept'), '');
}
