// Holds each claim of success against a gate on the work as it was claimed, and records the evidence.
import { unlinkSync } from 'node:fs';
import { lastActivity } from '@pawl/activity';
import { ifMissing } from '@pawl/files';
import { type Checkpoint, changesBetween, forget, kept, takeCheckpoint } from '@pawl/git';
import type { EventOf } from '@pawl/hooks';
import type { CheckSeen } from '@pawl/journal';
import type { Context } from '@pawl/runtime';
import { stateOf, workSince } from '../baselines.ts';
import { runGate } from '../gate.ts';
import { hasOnlyRead, isWaitingForWriter } from '../hooks/stop.ts';
import type { Site } from '../jobs.ts';
import type { Settings } from '../settings.ts';
import { pathsOf, readTurn, settingsFor, sitesOf } from '../turn.ts';
import { allHeld, type Held, heldFile, slotsOf } from './held.ts';
import { asSeen, gatesSeen, hasRun } from './seen.ts';

/** Nobody is helped by these runs while they wait, so after this long the remaining claims stay unverified. */
const BUDGET_MS = 60_000;

/** The gate that has just run. */
interface Occasion {
  settings: Settings;
  trustFailuresAfter: number;
  /** At a Stop: when its turn began, and what its checks found. */
  turn?: { at: number; checks: CheckSeen[]; onlyRead: boolean };
}

export async function settleAtStop(event: EventOf<'Stop'>, context: Context): Promise<void> {
  const { data } = context;
  const turn = readTurn(data, event.session_id);
  if (isWaitingForWriter(event, turn, data)) return;
  const checks = asSeen(context.recorded.filter((entry) => entry.type === 'check'));
  const held = allHeld(data).filter(({ session = event.session_id }) => session === event.session_id);
  await settle(held, context, {
    settings: settingsFor(turn, context),
    trustFailuresAfter: lastActivity(data, event.session_id),
    turn: { at: turn.at, checks, onlyRead: hasOnlyRead(event, turn, data) },
  });
}

/** `pawl check` is a gate too, for the claims whose files have not changed since. */
export function settleByHand(settings: Settings, started: number, context: Context): Promise<void> {
  return settle(allHeld(context.data), context, { settings, trustFailuresAfter: started });
}

async function settle(waiting: Held[], context: Context, occasion: Occasion): Promise<void> {
  const { data, env } = context;
  const deadline = Date.now() + BUDGET_MS;
  const sites = sitesOf(context);
  for (const root of new Set(waiting.map((held) => held.root))) {
    // The session may have left the worktree in which a claim was made, and that may even be gone.
    const site = sitesOf({ ...context, cwd: root }).find((each) => each.root === root);
    const isHere = sites.some((each) => each.root === root);
    const here = waiting
      .filter((held) => held.root === root && (site || held.session !== undefined))
      .map((held) => ({ held, claimed: kept(data, slotsOf(held.claim.task).claimed, root) }));
    const now = site && (await takeCheckpoint(data, site, here.at(-1)?.claimed));
    for (const { held, claimed } of here) {
      const { claim } = held;
      const isOnDisk =
        claimed !== undefined && now !== undefined && pathsOf(await changesBetween(claimed, now, env)).length === 0;
      if (!occasion.turn && !(isHere && isOnDisk && claim.outcome === 'success')) continue;
      const previous = here.findLast(
        (other) =>
          other.held !== held && other.held.session === held.session && other.held.claim.ended_at <= claim.started_at,
      );
      const work = site &&
        claimed && {
          site,
          held,
          claimed,
          isOnDisk,
          isHere,
          previous: previous?.claimed,
          isLate: Date.now() > deadline,
        };
      const found = work && claim.outcome === 'success' ? await judge(work, occasion, context) : [];
      const checks = withOthers(found, held, data);
      // Of two gates at once, the one that gets to remove the file is the first.
      const isFirst = ifMissing(() => unlinkSync(heldFile(data, claim.task)) ?? true);
      for (const slot of Object.values(slotsOf(claim.task))) forget(data, slot, root);
      if (!isFirst || claim.outcome !== 'success' || !checks.some(hasRun)) continue;
      const verdict = checks.some(({ outcome }) => outcome === 'failed') ? 'contradicted' : 'confirmed';
      await context.record('tasks', { type: 'evidence', ...claim, verdict, checks });
    }
  }
}

/** Adds what other checks made of the very same files: after an edit, before a commit, or at an earlier Stop. */
function withOthers(found: CheckSeen[], { claim, session, content }: Held, data: string): CheckSeen[] {
  const others = gatesSeen(data, session)
    .filter((seen) => seen.content === content && seen.at >= Date.parse(claim.started_at))
    .filter(({ when, at }) => when !== 'stop' || at <= Date.parse(claim.ended_at))
    .flatMap(({ checks }) => checks.filter(hasRun));
  const all = [...found, ...others];
  return all.filter(
    (each, index) => all.findIndex(({ check, folder }) => check === each.check && folder === each.folder) === index,
  );
}

interface Work {
  site: Site;
  held: Held;
  claimed: Checkpoint;
  isOnDisk: boolean;
  /** The gate that has just run covered this tree. */
  isHere: boolean;
  /** How the task before it left things, if that ended before this one started and no gate has run between. */
  previous?: Checkpoint;
  isLate: boolean;
}

async function judge(
  { site, held, claimed, isOnDisk, isHere, previous, isLate }: Work,
  { settings, trustFailuresAfter, turn }: Occasion,
  context: Context,
): Promise<CheckSeen[]> {
  const { data, env } = context;
  const isThisTurn = turn !== undefined && isHere && !held.isInherited && Date.parse(held.claim.ended_at) >= turn.at;
  if (isThisTurn && turn.onlyRead) return [];
  // A task that follows another answers for its own changes. If it has none, it speaks of the turn's, unless it only
  // read.
  const followsOn =
    previous &&
    (held.claim.task_type === 'research' || pathsOf(await changesBetween(previous, claimed, env)).length > 0);
  if (isThisTurn && isOnDisk && !followsOn) return turn.checks;

  const before = followsOn ? previous : kept(data, slotsOf(held.claim.task).before, site.root);
  const { baselines, changes } = await workSince(before, claimed, held.since, env);
  if (isLate || !settings.enabled || pathsOf(changes).length === 0) return [];
  const results = await runGate(
    {
      site,
      when: 'stop',
      settings,
      checks: settings.checks.filter(({ when }) => when.includes('stop')),
      now: claimed,
      isOffDisk: !isOnDisk,
      changed: pathsOf(changes),
      trustFailuresAfter,
      history: async () => ({ baselines: await Promise.all(baselines.map((baseline) => stateOf(baseline, env))) }),
    },
    // This is a second look, and must not count as another run of the checks.
    { ...context, session: undefined, record: async () => {} },
  );
  return asSeen(results);
}
