/** Gives a copy of a JSON value in which no text, key or number holds a credential. */
export type Scrub = <T>(value: T) => T;

/** Anything shorter turns up by chance, and hiding it would spoil more than it saves. */
const SHORTEST = 4;
const LABEL = '[redacted]';

/** Hides these credentials, also in the spellings in which a server is likely to echo them. */
export function scrubber(credentials: string[]): Scrub {
  const spellings = credentials
    .filter(({ length }) => length >= SHORTEST)
    .flatMap((secret) => [
      secret,
      encodeURIComponent(secret),
      new URLSearchParams({ '': secret }).toString().slice(1),
      JSON.stringify(secret).slice(1, -1),
      secret.replaceAll('/', '\\/'),
      Buffer.from(secret).toString('base64').replace(/=+$/, ''),
    ]);
  const longestFirst = [...new Set(spellings)].sort((a, b) => b.length - a.length);
  const hide = (text: string): string => longestFirst.reduce((rest, each) => rest.replaceAll(each, LABEL), text);
  function scrub(value: unknown): unknown {
    if (typeof value === 'string') return hide(value);
    if (typeof value === 'number') return String(value).length > 5 && spellings.includes(String(value)) ? LABEL : value;
    if (typeof value !== 'object' || value === null) return value;
    if (Array.isArray(value)) return value.map(scrub);
    return Object.fromEntries(Object.entries(value).map(([key, item]) => [hide(key), scrub(item)]));
  }
  return (value) => (spellings.length > 0 ? (scrub(value) as typeof value) : value);
}
