import { KINDS } from './kinds.ts';

export interface Secret {
  /** Such as "GitHub token". */
  kind: string;
  start: number;
  end: number;
}

const PLACEHOLDER_WORDS = /example|placeholder|redacted|changeme|dummy|sample|your[_-]|[_-]here|replace|notreal|fake/i;

/**
 * Finds real credentials, in order and without overlaps. What documentation puts in their place is left alone.
 *
 * @example
 * findSecrets('key: AKIAIOSFODNN7EXAMPLE'); // []
 */
export function findSecrets(text: string): Secret[] {
  if (text.length < 20) return [];
  const found: Secret[] = [];
  for (const [kind, pattern] of KINDS) {
    for (const match of text.matchAll(pattern)) {
      const secret = match[1] ?? match[0];
      const start = match.index + match[0].lastIndexOf(secret);
      if (isReal(kind, secret)) found.push({ kind, start, end: start + secret.length });
    }
  }
  let reached = 0;
  return found
    .sort((a, b) => a.start - b.start)
    .filter(({ start, end }) => {
      if (start < reached) return false;
      reached = end;
      return true;
    });
}

function isReal(kind: string, secret: string): boolean {
  // A key's body is long enough to hold any short word by chance, and has runs of zero bytes.
  if (kind === 'private key') return new Set(/[A-Za-z0-9+/]{40,}/.exec(secret)?.[0]).size > 10;
  return !PLACEHOLDER_WORDS.test(secret) && !/([x0*X])\1{7}/.test(secret) && new Set(secret.slice(-16)).size > 2;
}
