import { basename, join } from 'node:path';
import { type Act, type Spell, spellsAt, spellsOf } from '@pawl/activity';
import { attempt, look, nearest, readText } from '@pawl/files';
import type { Change } from '@pawl/git';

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
    const running = spellsAt(spells, file, changed);
    const naming = running.filter(({ names }) => names.includes(basename(path)));
    const suspects = naming.length > 0 ? naming : running;
    return suspects.length > 0 && suspects.every(isOurs);
  });
}
