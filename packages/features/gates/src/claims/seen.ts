// A session's latest gate, and the content that it ran on: `turns/<session>.seen`.
import { join } from 'node:path';
import { attempt, readJson, replaceFile } from '@pawl/files';
import { idOf, type Tree } from '@pawl/git';
import type { CheckSeen } from '@pawl/journal';
import type { Context } from '@pawl/runtime';

interface Seen {
  content: string;
  at: number;
  checks: CheckSeen[];
}

export function hasRun({ outcome }: CheckSeen): boolean {
  return outcome === 'passed' || outcome === 'failed';
}

/** Leaves out the checks that were skipped, and all that the journal need not know of the rest. */
export function asSeen(results: (Omit<CheckSeen, 'findings'> & { findings: number | unknown[] })[]): CheckSeen[] {
  return results
    .filter(({ outcome }) => outcome !== 'skipped')
    .map(({ check, folder, outcome, findings }) => ({
      check,
      folder,
      outcome,
      findings: Array.isArray(findings) ? findings.length : findings,
    }));
}

export function noteSeen({ data, session }: Context, tree: Tree, checks: CheckSeen[]): void {
  if (session === undefined || !checks.some(hasRun)) return;
  attempt(() =>
    replaceFile(fileOf(data, session), JSON.stringify({ content: idOf(tree), at: Date.now(), checks } satisfies Seen)),
  );
}

export function lastSeen({ data, session }: Context): Seen | undefined {
  return session === undefined ? undefined : readJson<Seen>(fileOf(data, session));
}

function fileOf(data: string, session: string): string {
  return join(data, 'turns', `${encodeURIComponent(session).slice(0, 200)}.seen`);
}
