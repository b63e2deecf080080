// Tasks that have ended, and wait for a gate: `held/<task>.json`, each with two kept checkpoints.
import { join } from 'node:path';
import { list, readJson } from '@pawl/files';
import type { Claim } from '@pawl/journal';

export interface Held {
  v: 1;
  claim: Claim;
  root: string;
  session?: string;
  /** When its turn began, and how far the reflog had got. */
  since: { at: number; mark?: number };
  /** Its work began in a turn of another session. */
  isInherited: boolean;
  /** The id of the files as claimed. */
  content: string;
}

export function heldFile(data: string, task: string): string {
  return join(data, 'held', `${task}.json`);
}

/** The slots of the work as claimed, and of how things stood before it. */
export function slotsOf(task: string): Record<'claimed' | 'before', { label: string }> {
  return { claimed: { label: `claim-${task}` }, before: { label: `claim-${task}-before` } };
}

/** Oldest first. */
export function allHeld(data: string): Held[] {
  return list(join(data, 'held'))
    .flatMap(({ name }) => (name.endsWith('.json') && readJson<Held>(join(data, 'held', name))) || [])
    .filter(({ v }) => v === 1)
    .sort((a, b) => a.claim.ended_at.localeCompare(b.claim.ended_at));
}
