import type * as z from 'zod/mini';
import { isMapping } from './layers.ts';
import { type Mistake, mistakesOf } from './mistakes.ts';
import type { Problem } from './problem.ts';
import type { Schema } from './shapes.ts';
import type { Document, Path } from './yaml.ts';

const MOST_PROBLEMS = 20;
const MOST_ROUNDS = 10;
const MOST_VALUES = 200_000;

/**
 * Holds a document against a schema. Each mistake is reported and left out, so one typo does not cost the rest of
 * the file. The value is `undefined` when nothing valid is left.
 */
export function checkDocument<T>(document: Document, schema: Schema<T>): { value?: T; problems: Problem[] } {
  if (document.problems.length > 0) return { problems: document.problems };
  const mistakes: Mistake[] = [];
  const root = { value: tidy(document.value ?? {}, [], mistakes, { left: MOST_VALUES }) };
  let result: z.util.SafeParseResult<T>;
  for (let round = 0; ; round++) {
    result = schema.safeParse(root.value, { reportInput: true, error: keepKeys });
    if (result.success) break;
    const found = result.error.issues.flatMap((issue) => mistakesOf(issue));
    // Later rounds only find what leaving something out has broken, such as a key that was required.
    if (round === 0) mistakes.push(...found);
    if (round === MOST_ROUNDS || found.some(({ path }) => path.length === 0)) break;
    for (const { path } of found) leaveOut(root, ['value', ...path]);
    root.value = tidy(root.value, [], [], { left: MOST_VALUES });
  }
  const problems = mistakes
    .slice(0, MOST_PROBLEMS)
    .map((mistake) => ({ file: document.file, line: document.lineOf(mistake.path), message: inWords(mistake) }));
  return { value: result.data, problems: problems.sort((a, b) => a.line - b.line) };
}

/** Holds a value from a program against a schema. It throws an error that names each mistake. */
export function checkValue<T>(value: unknown, schema: Schema<T>): T {
  const result = schema.safeParse(value, { reportInput: true, error: keepKeys });
  if (result.success) return result.data;
  throw new Error(
    result.error.issues
      .flatMap((issue) => mistakesOf(issue))
      .slice(0, MOST_PROBLEMS)
      .map(inWords)
      .join('\n'),
  );
}

function inWords({ path, message }: Mistake): string {
  return path.length > 0 ? `${path.join('.')}: ${message}` : message;
}

/** A finished issue no longer knows its schema, so the valid keys travel in its message. */
const keepKeys: z.core.$ZodErrorMap = (issue) => {
  if (issue.code !== 'unrecognized_keys') return undefined;
  return JSON.stringify(Object.keys((issue.inst as z.ZodMiniObject).shape));
};

/** Copies a value without the keys that were left empty, as `guard:` is when all under it is commented out. */
function tidy(value: unknown, path: Path, mistakes: Mistake[], budget: { left: number }): unknown {
  if (budget.left-- === 0 || path.length > 100) throw new Error('its aliases expand to too many values');
  if (typeof value === 'string' && value.includes('\uFFFD')) {
    mistakes.push({ path, message: 'expected UTF-8 or UTF-16 text; save the file as UTF-8' });
    return null;
  }
  if (Array.isArray(value)) {
    return value.map((item, index) => tidy(item, [...path, index], mistakes, budget)).filter((item) => item !== null);
  }
  if (!isMapping(value)) return value;
  const entries = Object.entries(value).map(([key, item]) => [key, tidy(item, [...path, key], mistakes, budget)]);
  return Object.fromEntries(entries.filter(([, item]) => item !== null));
}

/** Empties what is at the path or, when the mistake is that nothing is there, what should have held it. */
function leaveOut(root: object, path: Path): void {
  const key = path.at(-1) as PropertyKey;
  const holder = path.slice(0, -1).reduce<unknown>((value, step) => Object(value)[step], root);
  if (typeof holder !== 'object' || holder === null) return;
  if (Object.hasOwn(holder, key)) Object.defineProperty(holder, key, { value: null });
  else leaveOut(root, path.slice(0, -1));
}
