// The guard's part in a session, apart from its calls: checkpoints for undo, and keeping the data folder in bounds.
import { join } from 'node:path';
import { homeFolder } from '@pawl/config';
import { look, replaceFile } from '@pawl/files';
import { type Checkpoint, checkpointNow, keep, keptLike, rootsOf, sweep } from '@pawl/git';
import type { EventOf } from '@pawl/hooks';
import type { Context } from '@pawl/runtime';
import { type Settings, settingsOf } from './settings.ts';

const MOST_TURNS = 20;
const DAY_MS = 86_400_000;

/**
 * Keeps how things stand as the user speaks. `prompt` tells their work from the agent's. The turns are what `undo` goes
 * back to, so asking pawl for something must not add one.
 */
export async function markPrompt(
  event: EventOf<'UserPromptSubmit'>,
  { config, data, env, project, cwd }: Context,
): Promise<void> {
  if (!settingsOf(config).enabled) return;
  const session = event.session_id;
  const isNewTurn = !/^\s*\/(pawl:|undo\b)/.test(event.prompt) && event.source !== 'system';
  for (const root of rootsOf(project, cwd, homeFolder(env))) {
    const checkpoint = await checkpointNow(data, { root, env });
    keep(data, { label: 'prompt', session }, checkpoint);
    const [last] = turnsOf(data, root, session);
    const isSame = last && JSON.stringify({ ...last, at: 0 }) === JSON.stringify({ ...checkpoint, at: 0 });
    if (isNewTurn && !isSame) keep(data, { label: turnId(checkpoint), session }, checkpoint);
  }
}

/** How a project stood at the latest prompts, newest first. A prompt that found nothing changed is not among them. */
export function turnsOf(data: string, root: string, session?: string): Generator<Checkpoint> {
  return keptLike(data, { label: 'turn-', session }, root, MOST_TURNS);
}

export function turnId({ at }: Checkpoint): string {
  return `turn-${at.toString(36)}`;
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
