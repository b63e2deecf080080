import { attempt, ifMissing, look, readText } from '@pawl/files';
import { type Act, activityFile } from './note.ts';

/** A call, from its start to its end. */
export type Spell = Pick<Act, 'agent' | 'reach' | 'names'> & { from: number; to: number };

/** File times come from a coarser clock than ours. */
const SLACK_MS = 20;

export function readActivity(data: string, session: string, since = 0): Act[] {
  const lines = ifMissing(() => readText(activityFile(data, session)))?.split('\n') ?? [];
  return lines.flatMap((line) => attempt((): Act => JSON.parse(line)) ?? []).filter(({ at }) => at >= since);
}

/** Whether a client is behind this event, so that a call which is not in the record did not happen. */
export function isWatched({ transcript_path, session_id }: { transcript_path?: unknown; session_id: string }): boolean {
  return (
    typeof transcript_path === 'string' &&
    transcript_path.includes('/projects/') &&
    transcript_path.endsWith(`/${session_id}.jsonl`) &&
    (look(transcript_path)?.size ?? 0) > 0
  );
}

export function spellsOf(acts: Act[], since: number): Spell[] {
  const spells = new Map<string, Spell>();
  const latest = new Map<string | undefined, Spell>();
  for (const { at, agent, call, isEnd, reach, names } of acts) {
    const started = spells.get(call);
    // A call that is refused has no end, but it is over once its agent makes the next.
    const previous = latest.get(agent);
    if (previous && previous !== started && !isEnd) previous.to = Math.min(previous.to, at);
    const spell = started ?? { agent, reach, names, from: isEnd ? since : at, to: Number.POSITIVE_INFINITY };
    if (isEnd) spell.to = at;
    spells.set(call, spell);
    latest.set(agent, spell);
  }
  return [...spells.values()];
}

/** The calls that could have changed this file at this time. */
export function spellsAt(spells: Spell[], path: string, time: number): Spell[] {
  const reaches = ({ reach, names }: Spell): boolean => reach === 'any' || (reach === 'file' && names.includes(path));
  return spells.filter((spell) => time >= spell.from - SLACK_MS && time <= spell.to + SLACK_MS && reaches(spell));
}
