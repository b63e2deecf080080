/** Gives a copy of a JSON value in which no text, key or number holds a credential. */
export type Scrub = <T>(value: T) => T;

/** Anything shorter turns up by chance, and hiding it would spoil more than it saves. */
const SHORTEST = 4;
const LABEL = '[redacted]';

/** Hides these credentials, also in the spellings in which a server is likely to echo them. */
export function scrubber(credentials: string[]): Scrub {
  const secrets = [...new Set(credentials)]
    .filter(({ length }) => length >= SHORTEST)
    .sort((a, b) => b.length - a.length);
  if (secrets.length === 0) return (value) => value;
  const pattern = new RegExp(
    secrets.flatMap((secret) => [secret, ...inBase64(secret)].map(anySpelling)).join('|'),
    'g',
  );
  const hide = (text: string): string => text.replace(pattern, LABEL);
  function scrub(value: unknown): unknown {
    if (typeof value === 'string') return hide(value);
    if (typeof value === 'number') return String(value).length > 5 && secrets.includes(String(value)) ? LABEL : value;
    if (typeof value !== 'object' || value === null) return value;
    if (Array.isArray(value)) return value.map(scrub);
    return Object.fromEntries(Object.entries(value).map(([key, item]) => [hide(key), scrub(item)]));
  }
  return (value) => scrub(value) as typeof value;
}

/** Each mark may be escaped for a URL, for JSON or for HTML. */
function anySpelling(text: string): string {
  return text.replace(/[^a-z\d]/giu, (mark) => {
    const own = mark.replace(/[\\^$.*+?()[\]{}|]/, '\\$&');
    const percent = Buffer.from(mark)
      .toString('hex')
      .replace(/../g, '%$&')
      .replace(/[a-f]/g, (digit) => `[${digit}${digit.toUpperCase()}]`);
    return `(?:${percent}|&#?\\w{2,8};|\\\\u[\\da-fA-F]{4}|\\\\?${own}${mark === ' ' ? '|\\+' : ''})`;
  });
}

/** Base64 reads differently by what comes before. These are the parts that depend on the secret alone. */
function inBase64(secret: string): string[] {
  const bytes = Buffer.from(secret);
  const cores = [0, 1, 2].map((skip) => bytes.subarray(skip, bytes.length - ((bytes.length - skip) % 3)));
  return [bytes, ...cores]
    .flatMap((part) => [part.toString('base64').replace(/=+$/, ''), part.toString('base64url')])
    .filter(({ length }) => length >= 8);
}
