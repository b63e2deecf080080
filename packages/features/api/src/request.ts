// Puts arguments into a request. Each is data wherever it goes: it cannot name a host, a parent path or a header.
import { randomUUID } from 'node:crypto';
import type { Operation, Parameter } from './operation.ts';
import type { Request } from './send.ts';

type Pair = [string, string];

const SEPARATORS: Record<string, string> = { spaceDelimited: '%20', pipeDelimited: '|' };

export function requestOf(
  operation: Operation,
  inputs: Map<string, Parameter>,
  given: Record<string, unknown>,
  base: URL,
): Request {
  const values = [...inputs]
    .map(([name, parameter]) => ({
      ...parameter,
      value: Object.hasOwn(given, name) ? given[name] : parameter.fallback,
    }))
    .filter(({ value }) => value !== undefined);
  const at = (where: Parameter['in']): typeof values => values.filter((each) => each.in === where);

  // Some documents tell two operations apart by a fragment, and some paths have a fixed query.
  const [template = '', fixed] = operation.path.replace(/#.*/s, '').split('?');
  const fill = (text: string, encode: (name: string, value: unknown) => string): string =>
    text.replace(/\{([^{}]+)\}/g, (_, name) => encode(name, at('path').find((each) => each.name === name)?.value));
  const path = fill(template, segment);
  if (/\/(\.|%2e){1,2}(\/|$)/i.test(path))
    throw new Error('The call was not made: its arguments would climb the path.');
  const url = new URL(base);
  url.pathname = base.pathname.replace(/\/+$/, '') + path;
  const query = at('query').flatMap((each) => queryOf(each, each.value));
  url.search = [fixed && fill(fixed, (_, value) => encode(textOf(value))), ...query].filter(Boolean).join('&');

  const headers = Object.fromEntries(
    at('header').map(({ name, value }) => [name.toLowerCase(), headerOf(name, value)]),
  );
  const fields = at('field').map(({ name, value }) => [name, value]);
  const hasFields = [...inputs.values()].some((each) => each.in === 'field');
  const content = hasFields ? Object.fromEntries(fields) : at('body')[0]?.value;
  if (content === undefined) return { method: operation.method, url, headers };
  const { type, body } = bodyOf(content, operation.sends ?? 'application/json');
  return { method: operation.method, url, headers: { ...headers, 'content-type': type }, body };
}

function segment(name: string, value: unknown): string {
  const texts = [value].flat().map(textOf);
  // Some servers decode a path once or twice before they route it, and some stop reading a segment at a semicolon.
  const decoded = texts
    .join()
    .replace(/%(?:25)*(2e|2f|5c|3b)/gi, (_, hex) => String.fromCharCode(Number.parseInt(hex, 16)));
  if (/(^|[/\\])\.{1,2}\s*([/\\;]|$)/.test(decoded))
    throw new Error(`The call was not made: "${name}" would climb the path.`);
  if (/^[\s/\\]*$/.test(decoded))
    throw new Error(`The call was not made: "${name}" is part of the path, and cannot be empty.`);
  return texts.map(encode).join();
}

function headerOf(name: string, value: unknown): string {
  const text = [value].flat().map(textOf).join();
  if (/[^\t\x20-\x7e]/.test(text))
    throw new Error(`The call was not made: the header "${name}" takes one line of ASCII.`);
  return text;
}

function queryOf({ name, style = 'form', explode = style === 'form', isJson }: Parameter, value: unknown): string[] {
  if (isJson) return written([[name, jsonOf(value)]]);
  if (style === 'deepObject') return written(nested(name, value));
  if (typeof value !== 'object' || value === null) return written([[name, textOf(value)]]);
  const pairs = Object.entries(value).map(([key, item]): Pair => [Array.isArray(value) ? name : key, textOf(item)]);
  if (explode) return written(pairs);
  const items = Array.isArray(value) ? pairs.map(([, item]) => item) : pairs.flat();
  return [`${encode(name)}=${items.map(encode).join(SEPARATORS[style] ?? ',')}`];
}

/** `a[b][0]=c`, as Rails, PHP and Express read it. */
function nested(name: string, value: unknown): Pair[] {
  if (typeof value !== 'object' || value === null) return [[name, textOf(value)]];
  return Object.entries(value).flatMap(([key, item]) => nested(`${name}[${key}]`, item));
}

function bodyOf(content: unknown, type: string): { type: string; body: string } {
  if (/json|\*/.test(type)) return { type: type.includes('*') ? 'application/json' : type, body: jsonOf(content) };
  if (!type.includes('form')) return { type, body: textOf(content) };
  const fields = Object.entries(Object(content));
  if (!type.startsWith('multipart'))
    return { type, body: written(fields.flatMap(([name, value]) => nested(name, value))).join('&') };
  const boundary = randomUUID();
  const parts = fields.map(
    ([name, value]) =>
      `--${boundary}\r\nContent-Disposition: form-data; name="${name.replace(/["\r\n]/g, encode)}"\r\n\r\n${textOf(value)}\r\n`,
  );
  return { type: `multipart/form-data; boundary=${boundary}`, body: `${parts.join('')}--${boundary}--\r\n` };
}

function written(pairs: Pair[]): string[] {
  return pairs.map((pair) => pair.map(encode).join('='));
}

/** A `bigint` is written as a number, with all its digits. */
function jsonOf(value: unknown): string {
  const mark = randomUUID();
  const text = JSON.stringify(value, (_, item) => (typeof item === 'bigint' ? mark + item : item));
  return text.replace(new RegExp(`"${mark}(-?\\d+)"`, 'g'), '$1');
}

function textOf(value: unknown): string {
  return typeof value === 'object' && value !== null ? jsonOf(value) : String(value ?? '');
}

/** Half of a surrogate pair would make `encodeURIComponent` throw. */
function encode(text: string): string {
  return encodeURIComponent(Buffer.from(text).toString());
}
