// Which of today's findings were not there before.
import { basename } from 'node:path';
import type { Finding } from './finding.ts';

/** One side of a comparison: its findings, and the lines of the changed files that they are in. */
export interface Side {
  findings: Finding[];
  /** For a file that is the same on both sides, there is none. */
  sources: ReadonlyMap<string, string[]>;
}

interface Marked {
  finding: Finding;
  file?: string;
  message: string;
  source?: string;
}

/**
 * Pairs each old finding with at most one of today's, and gives those that are left. So a fault that moved is still
 * old, and a second copy of it is new. `renames` has the new path of each file that was renamed.
 */
export function newFindings(before: Side, after: Side, renames: ReadonlyMap<string, string>): Finding[] {
  let old: Marked[] = before.findings.map((finding) => ({
    ...mark(finding, before),
    file: renames.get(finding.file ?? '') ?? finding.file,
  }));
  let fresh = after.findings.map((finding) => mark(finding, after));
  const anchors = new Map<string, [number, number][]>();

  /** Whether today's line is where the old one would be now, going by the unchanged lines around it. */
  function isInPlace({ finding: was }: Marked, { finding: is }: Marked): boolean {
    const [then, now] = [before.sources.get(was.file ?? ''), after.sources.get(is.file ?? '')];
    if (!then || !now || was.line === undefined || is.line === undefined) return true;
    const ranges = anchors.get(was.file as string) ?? rangesOf(anchorsOf(then, now));
    anchors.set(was.file as string, ranges);
    const [from, to] = ranges[was.line - 1] ?? [0, Number.POSITIVE_INFINITY];
    return from > to || (is.line >= from && is.line <= to);
  }

  function pair(
    keyOf: (each: Marked) => unknown[] | undefined,
    fits: (was: Marked, is: Marked) => boolean = () => true,
  ): void {
    const waiting = new Map<string | undefined, Marked[]>();
    const keyed = (each: Marked): string | undefined => JSON.stringify(keyOf(each));
    for (const each of old)
      waiting
        .set(keyed(each), waiting.get(keyed(each)) ?? [])
        .get(keyed(each))
        ?.push(each);
    fresh = fresh.filter((is) => {
      const candidates = keyOf(is) && waiting.get(keyed(is));
      const index = candidates?.slice(0, 200).findIndex((was) => fits(was, is)) ?? -1;
      return !(index >= 0 && candidates?.splice(index, 1));
    });
    old = [...waiting.values()].flat();
  }

  // The surest matches come first, so that of two copies it is the new one that is left.
  pair(({ file, message, source, finding }) => (source === undefined ? [file, message, finding.line] : undefined));
  pair(({ file, message, source }) => [file, message, source], isInPlace);
  pair(({ file, message, source }) => [file, message, source]);
  // Its line was edited.
  pair(({ file, message }) => [file, message], isInPlace);
  // It is the same rule in the same place, though its message has changed with a type that it quotes.
  pair(({ file, source, finding }) => {
    const rule = /\bTS\d+|\bE\d{4}\b|\([\w@/-]+\)$|\[[a-z-]+\]$/.exec(finding.message)?.[0];
    return rule && finding.line ? [file, rule, source ?? finding.line, finding.column] : undefined;
  });
  // Its line was moved to another file.
  pair(({ message, source }) => (source ? [message, source] : undefined));
  return fresh.map(({ finding }) => finding);
}

function mark(finding: Finding, { sources }: Side): Marked {
  const { file, line, message } = finding;
  const source = file === undefined || line === undefined ? undefined : sources.get(file)?.[line - 1]?.trim();
  const withoutName = file ? message.replaceAll(file, '').replaceAll(basename(file), '') : message;
  return { finding, file, source, message: steady(withoutName) };
}

/** A message without the numbers that change while the fault stays the same. */
function steady(message: string): string {
  return message.replace(
    /\b(lines?|column|Actual:|length of|complexity of) \d+|:\d+(:\d+)?\b|\(\d+ > \d+|0x[0-9a-f]+/gi,
    '$1#',
  );
}

/** For each old line that stands exactly once in both texts, its number in the new one. For the others, 0. */
function anchorsOf(before: string[], after: string[]): number[] {
  const [then, now] = [before, after].map((lines) => {
    const places = new Map<string, number>();
    lines.forEach((line, index) => void places.set(line.trim(), places.has(line.trim()) ? 0 : index + 1));
    return places;
  }) as [Map<string, number>, Map<string, number>];
  return before.map((line) => (line.trim().length > 2 && then.get(line.trim()) ? (now.get(line.trim()) ?? 0) : 0));
}

/** For each old line, the first and the last place where it could be now: between the anchors around it. */
function rangesOf(anchors: number[]): [number, number][] {
  let [above, below] = [0, Number.POSITIVE_INFINITY];
  const ranges = anchors.map((line): [number, number] => {
    above = line || above;
    return [line || above + 1, line];
  });
  for (const range of ranges.toReversed()) {
    below = range[1] || below;
    range[1] ||= below - 1;
  }
  return ranges;
}

/** Pairs deleted files with added ones that share at least half their lines. */
export function renamesBetween(
  deleted: ReadonlyMap<string, string[]>,
  added: ReadonlyMap<string, string[]>,
): Map<string, string> {
  const renames = new Map<string, string>();
  const candidates = new Map([...added].map(([path, lines]) => [path, new Set(lines)]));
  for (const [path, all] of deleted) {
    const lines = [...new Set(all)].filter((line) => line.trim() !== '');
    const scores = [...candidates].map(([other, theirs]) => ({
      other,
      score:
        lines.filter((line) => theirs.has(line)).length / Math.max(lines.length, 1) +
        (basename(other) === basename(path) ? 0.2 : 0),
    }));
    const [best] = scores.sort((a, b) => b.score - a.score);
    if (best && best.score >= 0.5 && candidates.delete(best.other)) renames.set(path, best.other);
  }
  return renames;
}
