import { basename, join } from 'node:path';
import { attempt, ifMissing, look, nearest, readText } from '@pawl/files';
import type { Change } from '@pawl/git';
import { type Act, activityFile } from './activity.ts';

/** A call that could have changed files, from its start to its end. */
type Spell = Pick<Act, 'agent' | 'reach' | 'names'> & { from: number; to: number };

/** File times come from a coarser clock than ours. */
const SLACK_MS = 20;

export function readActivity(data: string, session: string, since: number): Act[] {
  const lines = ifMissing(() => readText(activityFile(data, session)))?.split('\n') ?? [];
  return lines.flatMap((line) => attempt((): Act => JSON.parse(line)) ?? []).filter(({ at }) => at >= since);
}

/**
 * For a subagent none of whose calls we saw. Unless its transcript shows that it only read, it is taken to have been
 * running one long command.
 */
export function unseenActs(agent: string, transcript: unknown, since: number): Act[] {
  const text = attempt(() => readText(String(transcript)));
  const onlyRead = text && !/"name": ?"(Write|Edit|NotebookEdit|Bash|Monitor|mcp__)/.test(text);
  return onlyRead ? [] : [{ at: since, agent, call: agent, reach: 'any', names: [] }];
}

/**
 * The changes that one subagent made. A file is its own if it wrote it with a file tool, or if the file changed during
 * one of its commands and no other agent has as good a claim. What is left in doubt is the main agent's, at Stop.
 */
export function changesBy(
  agent: string,
  changes: Change[],
  acts: Act[],
  where: { root: string; since: number },
): Change[] {
  const spells = spellsOf(acts, where.since);
  const isOurs = (spell: Spell): boolean => spell.agent === agent;
  return changes.filter(({ path }) => {
    const file = join(where.root, path);
    const writers = spells.filter(({ reach, names }) => reach === 'file' && names.includes(file));
    if (writers.length > 0) return writers.some(isOurs);
    // A deleted file leaves its time on the folder.
    const changed = look(nearest(file, (each) => look(each) !== undefined) ?? file)?.ctimeMs ?? 0;
    const running = spells.filter(
      ({ reach, from, to }) => reach === 'any' && changed >= from - SLACK_MS && changed <= to + SLACK_MS,
    );
    const naming = running.filter(({ names }) => names.includes(basename(path)));
    const suspects = naming.length > 0 ? naming : running;
    return suspects.length > 0 && suspects.every(isOurs);
  });
}

function spellsOf(acts: Act[], since: number): Spell[] {
  const spells = new Map<string, Spell>();
  const latest = new Map<string | undefined, Spell>();
  for (const { at, agent, call, isEnd, reach, names } of acts) {
    const started = spells.get(call);
    // A call that fails is not reported as ended, but it is over once its agent makes the next.
    const previous = latest.get(agent);
    if (previous && previous !== started && !isEnd) previous.to = Math.min(previous.to, at);
    const spell = started ?? { agent, reach, names, from: isEnd ? since : at, to: Number.POSITIVE_INFINITY };
    if (isEnd) spell.to = at;
    spells.set(call, spell);
    latest.set(agent, spell);
  }
  return [...spells.values()];
}
