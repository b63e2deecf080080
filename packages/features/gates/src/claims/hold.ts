import { replaceFile } from '@pawl/files';
import { idOf, keep, kept, takeCheckpoint, treeOf } from '@pawl/git';
import type { Claim } from '@pawl/journal';
import type { Context } from '@pawl/runtime';
import { labelsOf, readTurn, settingsFor, sitesOf } from '../turn.ts';
import { type Held, heldFile, slotsOf } from './held.ts';

/**
 * Keeps the files as they are when a task ends, so that the next gate judges what was claimed and not what it has
 * become since. A task that failed is kept too: it is where the next one's work begins.
 */
export async function holdClaim(claim: Claim, startedIn: string | undefined, context: Context): Promise<void> {
  const { data, env, session } = context;
  const root = sitesOf(context).at(-1)?.root;
  if (root === undefined || !settingsFor(readTurn(data, session ?? ''), context).enabled) return;
  // If the session that began the task left something unmended, this one's gate would take that for an old fault.
  const other = startedIn !== undefined && startedIn !== session ? readTurn(data, startedIn) : undefined;
  const isInherited = other !== undefined && other.at > 0 && other.end !== 'passed';
  const turn = isInherited ? other : readTurn(data, session ?? '');
  const label = labelsOf((isInherited ? turn.debts[0] : undefined) ?? turn.number).start;
  const before = kept(
    data,
    session === undefined ? { label: 'latest' } : { label, session: isInherited ? startedIn : session },
    root,
  );
  const claimed = await takeCheckpoint(data, { root, env }, before);
  const slots = slotsOf(claim.task);
  keep(data, slots.claimed, claimed);
  if (before) keep(data, slots.before, before);
  const since = { at: turn.at || (before?.at ?? 0), mark: turn.marks[root] };
  const held: Held = { v: 1, claim, root, session, since, isInherited, content: idOf(await treeOf(claimed, env)) };
  replaceFile(heldFile(data, claim.task), JSON.stringify(held));
}
