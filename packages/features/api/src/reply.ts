// A response as the model can use it.
import { isUtf8 } from 'node:buffer';
import type { Scrub } from '@pawl/connector';
import { attempt } from '@pawl/files';
import { header, mediaType, type Response, readBody, textOf } from '@pawl/http';

export interface Reply {
  status: number;
  truncated: boolean;
  content_type?: string;
  note?: string;
  location?: string;
  next_page?: string;
  /** JSON as itself, any other text as a text, and `null` for nothing. */
  body: unknown;
}

/** JSON up to this size is read whole, so that it can be cut at the end of an item and still be JSON. */
const READ_LIMIT = 10_000_000;
const TEXT = /^text\/|json|xml|yaml|javascript|urlencoded/;
const NEXT = [
  'next',
  'next_url',
  'next_page',
  'next_page_url',
  'nextLink',
  '@odata.nextLink',
  'next_page_uri',
  'nextPage',
];

export async function readReply(
  response: Response,
  maxBytes: number,
  scrub: Scrub,
): Promise<Reply & { next?: string }> {
  const type = mediaType(response);
  // A little more than is kept is read, so that a credential is not cut in two before it is hidden.
  const { bytes, isCut } = await readBody(response, type?.includes('json') ? READ_LIMIT : maxBytes + 10_000);
  const reply = {
    status: response.statusCode,
    truncated: false,
    content_type: type,
    location: header(response, 'location'),
    next: nextInHeader(response),
  };
  if (bytes.length === 0) return { ...reply, body: null, note: 'The reply has no body.' };
  if (!TEXT.test(type ?? '') && (bytes.includes(0) || !isUtf8(bytes.subarray(0, isCut ? 0 : undefined)))) {
    return {
      ...reply,
      body: null,
      note: `The body is binary (${isCut ? 'over ' : ''}${bytes.length} bytes), and is left out.`,
    };
  }
  const text = textOf(bytes, response);
  const json =
    isCut || !(type?.includes('json') || /^\s*[[{]/.test(text))
      ? undefined
      : attempt(() => shallow(parseExactly(text)));
  if (json === undefined) return { ...reply, ...cutText(scrub(text), maxBytes, isCut) };
  return { ...reply, next: reply.next ?? nextInBody(json), ...cutJson(scrub(json), maxBytes) };
}

/** What is nested too deep to be written again throws here, and is passed on as a text. */
function shallow(json: unknown, depth = 0): unknown {
  if (depth > 200) throw new RangeError('too deep');
  if (typeof json === 'object' && json !== null) for (const item of Object.values(json)) shallow(item, depth + 1);
  return json;
}

/** A number that a double would change, such as a 64-bit id, becomes a text. */
function parseExactly(text: string): unknown {
  const digits = (number: string): string => number.replace(/e.*|\D/gi, '').replace(/^0+|0+$/g, '');
  const isExact = (token: string): boolean => token.startsWith('"') || digits(String(Number(token))) === digits(token);
  const mayLose = /[\d.]{16}|e\+?\d{3}/i.test(text);
  return JSON.parse(
    mayLose
      ? text.replace(/"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.e+-]*/gi, (token) => (isExact(token) ? token : `"${token}"`))
      : text,
  );
}

function cutText(text: string, maxBytes: number, isCut: boolean): Pick<Reply, 'body' | 'truncated' | 'note'> {
  const bytes = Buffer.from(text);
  if (bytes.length <= maxBytes && !isCut) return { body: text, truncated: false };
  return {
    truncated: true,
    note: `The body was cut at max_bytes (${maxBytes}).`,
    body: bytes.toString('utf8', 0, maxBytes),
  };
}

/** Drops items from the end of the list that makes it large. With no such list, it is cut as a text. */
function cutJson(json: unknown, maxBytes: number): Pick<Reply, 'body' | 'truncated' | 'note'> {
  const sizeOf = (value: unknown): number => Buffer.byteLength(JSON.stringify(value));
  let excess = sizeOf(json) - maxBytes;
  if (excess <= 0) return { body: json, truncated: false };
  const [list = []] = (Array.isArray(json) ? [json] : Object.values(Object(json)))
    .filter(Array.isArray)
    .sort((a, b) => sizeOf(b) - sizeOf(a));
  let kept = list.length;
  while (excess > 0 && kept > 1) excess -= sizeOf(list[--kept]) + 1;
  if (excess > 0) return cutText(JSON.stringify(json), maxBytes, true);
  const note = `Only the first ${kept} of ${list.length} items fit max_bytes (${maxBytes}). To see the rest, ask for smaller pages.`;
  list.length = kept;
  return { truncated: true, note, body: json };
}

function nextInHeader({ headers }: Response): string | undefined {
  const links = [headers.link ?? []]
    .flat()
    .join()
    .matchAll(/<([^>]*)>([^<]*)/g);
  return [...links].find(([, , about = '']) =>
    /;\s*rel\s*=\s*("([^"]*\s)?next(\s[^"]*)?"|next\b(?!-))/i.test(about),
  )?.[1];
}

/** A cursor that is not a link is an ordinary argument, and the model sees it in the body. */
function nextInBody(json: unknown): string | undefined {
  const root = Object(json);
  const holders = [root, root.links, root.links?.pages, root._links, root.paging, root.pagination, root.meta].map(
    Object,
  );
  const values = holders.flatMap((holder) => NEXT.map((key) => holder[key]?.href ?? holder[key]));
  return values.find((value) => typeof value === 'string' && /^(https?:\/\/|[/?])/.test(value));
}
