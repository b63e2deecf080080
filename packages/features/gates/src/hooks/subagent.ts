import { lastActivity, readActivity } from '@pawl/activity';
import { forget, keep, kept, reflogMark, takeCheckpoint } from '@pawl/git';
import type { EventOf, Reply } from '@pawl/hooks';
import type { Context } from '@pawl/runtime';
import { changesBy, unseenActs } from '../attribution.ts';
import { without, workSince } from '../baselines.ts';
import type { Result } from '../result.ts';
import type { Check } from '../settings.ts';
import { labelsOf, pathsOf, readTurn, settingsFor, sitesOf, type Turn, writeTurn } from '../turn.ts';

type Event = EventOf<'SubagentStart' | 'SubagentStop'>;

const isQuick = ({ when, enabled }: Check): boolean => enabled !== false && when.includes('subagent-stop');
const slotOf = ({ agent_id, session_id }: Event): { label: string; session: string } => ({
  label: `agent-${agent_id}`,
  session: session_id,
});

export async function beginSubagent(event: EventOf<'SubagentStart'>, context: Context): Promise<void> {
  const { data, env } = context;
  const turn = readTurn(data, event.session_id);
  const { enabled, checks } = settingsFor(turn, context);
  if (!enabled || !checks.some(isQuick)) return;
  const own: Turn = { v: 1, number: 0, at: Date.now(), marks: {}, debts: [], sendBacks: 0, reviews: [] };
  for (const { root } of sitesOf(context)) {
    const previous = kept(data, { label: labelsOf(turn.number).start, session: event.session_id }, root);
    keep(data, slotOf(event), await takeCheckpoint(data, { root, env }, previous));
    own.marks[root] = reflogMark(root);
  }
  writeTurn(data, event.session_id, own, event.agent_id);
}

/** A subagent answers for its own changes, with the quick checks. */
export async function checkSubagent(event: EventOf<'SubagentStop'>, context: Context): Promise<Reply<'SubagentStop'>> {
  const { data, env } = context;
  const { session_id: session, agent_id: agent } = event;
  const settings = settingsFor(readTurn(data, session), context);
  const checks = settings.checks.filter(isQuick);
  if (!settings.enabled || checks.length === 0) return {};
  const own = readTurn(data, session, agent);
  const seen = readActivity(data, session, own.at);
  const acts = seen.some((act) => act.agent === agent)
    ? seen
    : [...seen, ...unseenActs(agent, event.agent_transcript_path, own.at)];
  const mayHaveWritten = acts.some((act) => act.agent === agent && act.reach !== 'none');

  const results: Result[] = [];
  const sites = sitesOf(context);
  for (const site of mayHaveWritten ? sites : []) {
    const { root } = site;
    const start = kept(data, slotOf(event), root);
    const now = await takeCheckpoint(data, { root, env }, start);
    const work = await workSince(start, now, { at: own.at, mark: own.marks[root] }, env);
    const changes = changesBy(agent, work.changes, acts, { root, since: own.at }).filter(({ ignored }) => !ignored);
    if (changes.length === 0) continue;
    const { runGate } = await import('../gate.ts');
    const trustFailuresAfter = lastActivity(data, session);
    const trial = {
      site,
      when: 'subagent-stop',
      settings,
      checks,
      now,
      changed: pathsOf(changes),
      trustFailuresAfter,
    } as const;
    results.push(
      ...(await runGate(
        { ...trial, history: async (tree) => ({ baselines: [without(changes, tree, start ?? now)] }) },
        context,
      )),
    );
  }
  // The user is not shown what a hook says here. The main agent's Stop runs its checks, and tells them.
  const quiet = { ...context, once: async (): Promise<boolean> => false };
  const { block, patience } = await (await import('./send-back.ts')).rule(results, own, quiet);
  if (block) writeTurn(data, session, { ...own, ...patience }, agent);
  else for (const { root } of sites) forget(data, slotOf(event), root);
  return { block };
}
