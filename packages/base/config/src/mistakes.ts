import type * as z from 'zod/mini';
import { isMapping } from './layers.ts';
import type { Path } from './yaml.ts';

export interface Mistake {
  path: Path;
  message: string;
}

const TYPE_NAMES: Record<string, string> = {
  object: 'keys and values',
  record: 'keys and values',
  array: 'a list',
  string: 'a text',
  boolean: 'true or false',
  number: 'a number',
  int: 'a whole number',
};

/** A URL or a header that is in the wrong place is not quoted. */
const HOLDS_CREDENTIALS = /^(db|api)(\.(connections|services)|$)/;

/** Puts what zod found into words: what was expected, what came, and the nearest thing that would be right. */
export function mistakesOf(issue: z.core.$ZodIssue, above: Path = []): Mistake[] {
  const path = [...above, ...issue.path];
  if (issue.code === 'unrecognized_keys') {
    const valid: string[] = JSON.parse(issue.message);
    return issue.keys.map((key) => ({ path: [...path, key], message: `unknown key. ${suggest(key, valid)}` }));
  }
  if (issue.code === 'invalid_union') {
    // The branch of the right type knows best. With none, the last says what a single item should be.
    const isWrongType = ([first]: z.core.$ZodIssue[]): boolean => first?.code === 'invalid_type' && !first.path.length;
    const branch = issue.errors.find((issues) => !isWrongType(issues)) ?? issue.errors.at(-1);
    if (branch) return branch.flatMap((inner) => mistakesOf(inner, path));
  }
  if (issue.code === 'custom') return [{ path, message: `expected ${issue.message}.` }];
  const close = issue.code === 'invalid_value' && closest(String(issue.input), issue.values.map(String));
  const advice = close ? ` Did you mean "${close}"?` : '';
  const mayBeSecret =
    issue.code !== 'invalid_value' && typeof issue.input === 'string' && HOLDS_CREDENTIALS.test(path.join('.'));
  const found = mayBeSecret ? 'a text' : describe(issue.input);
  return [{ path, message: `expected ${expectation(issue)}, but found ${found}.${advice}` }];
}

function expectation(issue: z.core.$ZodIssue): string {
  if (issue.code === 'invalid_type') return TYPE_NAMES[issue.expected] ?? issue.expected;
  if (issue.code === 'invalid_value') return `one of ${issue.values.join(', ')}`;
  if (issue.code === 'too_small' && issue.origin === 'string') return 'a text that is not empty';
  if (issue.code === 'too_small') return `${issue.inclusive ? 'at least' : 'more than'} ${issue.minimum}`;
  if (issue.code === 'too_big') return `at most ${issue.maximum}${issue.origin === 'string' ? ' characters' : ''}`;
  return issue.message;
}

function describe(value: unknown): string {
  if (value === undefined) return 'nothing';
  if (Array.isArray(value)) return 'a list';
  if (isMapping(value)) return 'keys and values';
  const text = JSON.stringify(value);
  return text.length > 40 ? `${text.slice(0, 39)}…` : text;
}

function suggest(key: string, valid: string[]): string {
  const close = closest(key, valid);
  if (close) return `Did you mean "${close}"?`;
  const shown = valid.filter((name) => !name.startsWith('$'));
  return `Expected one of ${shown.slice(0, 12).join(', ')}${shown.length > 12 ? ', …' : '.'}`;
}

/** The candidate that a word is most likely a slip for, if any is near. */
export function closest(word: string, candidates: string[]): string | undefined {
  const typed = word.slice(0, 64).toLowerCase();
  const [best] = candidates
    .map((candidate) => ({ candidate, edits: distance(typed, candidate.toLowerCase()) }))
    .sort((a, b) => a.edits - b.edits);
  return best && best.edits <= Math.max(2, best.candidate.length / 3) ? best.candidate : undefined;
}

/** Levenshtein distance. */
function distance(from: string, to: string): number {
  let row = Array.from({ length: to.length + 1 }, (_, index) => index);
  for (let i = 0; i < from.length; i++) {
    const next = [i + 1];
    for (let j = 0; j < to.length; j++) {
      const [diagonal = 0, above = 0, left = 0] = [row[j], row[j + 1], next[j]];
      next.push(Math.min(diagonal + (from[i] === to[j] ? 0 : 1), above + 1, left + 1));
    }
    row = next;
  }
  return row.at(-1) ?? 0;
}
