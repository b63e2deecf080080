import { replaceFile } from '@pawl/files';
import { idOf, keep, kept, takeCheckpoint, treeOf } from '@pawl/git';
import type { Claim } from '@pawl/journal';
import type { Context } from '@pawl/runtime';
import { labelsOf, readTurn, settingsFor, sitesOf } from '../turn.ts';
import { type Held, heldFile, slotsOf } from './held.ts';
import { lastSeen } from './seen.ts';

/**
 * Keeps the files as they are when a task ends, so that the next gate judges what was claimed and not what it has
 * become since. A task that failed is kept too: it is where the next one's work begins.
 */
export async function holdClaim(claim: Claim, context: Context): Promise<void> {
  const { data, env, session } = context;
  const turn = readTurn(data, session ?? '');
  const root = sitesOf(context).at(-1)?.root;
  if (root === undefined || !settingsFor(turn, context).enabled) return;
  const before = kept(
    data,
    session === undefined ? { label: 'latest' } : { label: labelsOf(turn.number).start, session },
    root,
  );
  const claimed = await takeCheckpoint(data, { root, env }, before);
  const slots = slotsOf(claim.task);
  keep(data, slots.claimed, claimed);
  if (before) keep(data, slots.before, before);

  const seen = lastSeen(context);
  const isSeen = seen && seen.at >= Date.parse(claim.started_at) && seen.content === idOf(await treeOf(claimed, env));
  const since = { at: turn.at || (before?.at ?? 0), mark: turn.marks[root] };
  const held: Held = { v: 1, claim, root, session, since, earlier: isSeen ? seen.checks : [] };
  replaceFile(heldFile(data, claim.task), JSON.stringify(held));
}
