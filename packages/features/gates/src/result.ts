import type { RecordOf } from '@pawl/journal';
import type { Blame } from './blame.ts';

/** What came of one check in one folder. */
export interface Result extends Blame {
  check: string;
  /** From the project's folder. */
  folder: string;
  outcome: RecordOf<'check'>['outcome'];
  /** Why it was skipped or could not run. */
  reason?: string;
  /** For a check that is a prompt: the instruction, and the files that it is about. */
  review?: { prompt: string; files: string[] };
  /** Nothing called for it. */
  isIdle?: boolean;
  /** The reason will hold all session, so it is worth saying only once. */
  isLasting?: boolean;
  cached?: boolean;
  milliseconds: number;
  log?: string;
}

export type Ending = Omit<Result, 'check' | 'folder' | 'milliseconds'>;

export function skipped(reason: string): Ending {
  return { outcome: 'skipped', reason, findings: [], old: 0 };
}

export function couldNotRun(reason: string, isLasting = false): Ending {
  return { outcome: 'could-not-run', reason, isLasting, findings: [], old: 0 };
}
