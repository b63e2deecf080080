// Sets or removes one key of a YAML text, and leaves every other line as it was.
import { isDeepStrictEqual } from 'node:util';
import { COLLECTION_STYLE, dump, EVENT_ID, getScalarValue, parseEvents } from 'js-yaml';
import { isMapping } from './layers.ts';
import { describeProblem } from './problem.ts';
import { parseYaml } from './yaml.ts';

interface Node {
  /** Where its first character is. An empty value has none. */
  start: number;
  /** Where its last scalar ends. */
  end: number;
  kind: 'block mapping' | 'block list' | 'flow' | 'scalar';
  text?: string;
  /** In a mapping, keys and values take turns. */
  children: Node[];
}

/**
 * With `undefined` for a value, the key goes, and so do the mappings that this leaves empty. The result is read back,
 * and if it does not mean exactly what was asked for, this throws.
 *
 * @example
 * setInYaml('guard: # ours\n', 'pawl.yml', ['guard', 'locked'], true); // 'guard: # ours\n  locked: true\n'
 */
export function setInYaml(source: string, file: string, path: readonly string[], value: unknown): string {
  const { value: before, problems } = parseYaml(source, file);
  if (problems[0])
    throw new Error(describeProblem(problems[0]).replace('None of this file is used', 'It was left as it is'));
  if (before !== undefined && !isMapping(before))
    throw new Error(`${file}: expected keys and values. It was left as it is.`);
  const wanted = withValue(before, path, value);
  if (isDeepStrictEqual(wanted ?? {}, before ?? {})) return source;
  const result = splice(source, path, wanted);
  const after = parseYaml(result ?? '', file);
  if (result === undefined || after.problems.length > 0 || !isDeepStrictEqual(after.value ?? {}, wanted ?? {}))
    throw new Error(`${file}: ${path.join('.')} cannot be changed without disturbing the rest. Edit it by hand.`);
  return result;
}

function withValue(holder: unknown, [key, ...rest]: readonly string[], value: unknown): unknown {
  if (key === undefined) return value;
  if (value === undefined && !(isMapping(holder) && Object.hasOwn(holder, key))) return holder;
  const copy = isMapping(holder) ? { ...holder } : {};
  copy[key] = withValue(copy[key], rest, value);
  if (copy[key] === undefined) delete copy[key];
  return Object.keys(copy).length > 0 ? copy : undefined;
}

function splice(source: string, path: readonly string[], wanted: unknown): string | undefined {
  const newline = /\r\n|\r|\n/.exec(source)?.[0] ?? '\n';
  const indent = /^[^\s#].*:.*[\r\n]+( +)[^\s#-]/m.exec(source)?.[1]?.length ?? 2;
  const lineStart = (at: number): number =>
    at - (/[^\r\n]*$/.exec(source.slice(Math.max(0, at - 500), at))?.[0].length ?? 0);
  const lineEnd = (at: number): number => at + (/^[^\r\n]*/.exec(source.slice(at))?.[0].length ?? 0);
  const replace = (from: number, to: number, text: string): string => source.slice(0, from) + text + source.slice(to);
  const block = (value: unknown, column: number): string =>
    dump(value, { indent, lineWidth: -1 })
      .trimEnd()
      .split('\n')
      .map((line) => newline + ' '.repeat(column) + line)
      .join('');

  let node = readTree(source);
  if (!node || node.start < 0) {
    const gap = source === '' || /[\r\n]$/.test(source) ? '' : newline;
    return source + gap + block(wanted, 0).slice(newline.length) + newline;
  }
  let value = wanted;
  for (const name of path) {
    if (node.kind !== 'block mapping') break;
    const column = node.start - lineStart(node.start);
    const index: number = node.children.findIndex((child, at) => at % 2 === 0 && child.text === name);
    value = isMapping(value) ? value[name] : undefined;
    if (index < 0)
      return replace(lineEnd(endOf(source, node)), lineEnd(endOf(source, node)), block({ [name]: value }, column));

    const [key, inner] = node.children.slice(index) as [Node, Node];
    const colon = source.indexOf(':', key.end) + 1;
    const end = Math.max(colon, endOf(source, inner));
    if (value === undefined) {
      const [from, to] = [lineStart(key.start), lineEnd(end)];
      const comments = source
        .slice(from, to)
        .split(/\r\n|\r|\n/)
        .flatMap((line) => commentOf(line) ?? []);
      if (comments.length > 0) return replace(from, to, comments.join(newline));
      return to === source.length
        ? replace(Math.max(0, from - newline.length), to, '')
        : replace(from, to + (source.startsWith('\r\n', to) ? 2 : 1), '');
    }
    if (inner.kind === 'block mapping' && isMapping(value) && name !== path.at(-1)) node = inner;
    else if (inner.kind === 'flow' && isMapping(value)) {
      node = inner;
      break;
    } else if (isMapping(value))
      return replace(colon, lineEnd(end), source.slice(end, lineEnd(end)) + block(value, column + indent));
    else return replace(colon, end, ` ${flow(value)}`);
  }
  const old = source.slice(node.start, endOf(source, node));
  if (node.kind !== 'flow' || old.split('\n').some(commentOf)) return undefined;
  const text = /^\{\s*"/.test(old)
    ? JSON.stringify(value ?? {}, undefined, old.includes('\n') ? indent : 0)
    : flow(value ?? {});
  return replace(
    node.start,
    node.start + old.length,
    text.replaceAll('\n', newline + ' '.repeat(node.start - lineStart(node.start))),
  );
}

function flow(value: unknown): string {
  return dump(value, { flowLevel: 0, lineWidth: -1 }).trimEnd();
}

/** A line's comment, under the line's own indent. */
function commentOf(line: string): string | undefined {
  const [, indent, comment] = /^(\s*)(?:(?:"(?:\\.|[^"\\])*"|'[^']*'|[^"'#]|(?<=\S)["'#])*?\s)??(#.*)/.exec(line) ?? [];
  return comment && `${indent}${comment}`;
}

/** The parser says where scalars end, but not where the quote or bracket after one does. */
function endOf(source: string, node: Node): number {
  if (node.kind === 'scalar')
    return source.slice(0, node.end).trimEnd().length + (node.end > 0 && /["']/.test(source[node.end] ?? '') ? 1 : 0);
  if (node.kind !== 'flow') {
    const [last, key] = node.children.toReversed() as [Node, Node];
    return last.start < 0 && key ? source.indexOf(':', key.end) + 1 : endOf(source, last);
  }
  let depth = 0;
  for (const { 0: token, index } of source
    .slice(node.start)
    .matchAll(/(?<![\w])(?:"(?:\\.|[^"\\])*"|'[^']*')|\s#.*|[[\]{}]/g)) {
    depth += token === '{' || token === '[' ? 1 : token === '}' || token === ']' ? -1 : 0;
    if (depth === 0) return node.start + index + 1;
  }
  return source.length;
}

function readTree(source: string): Node | undefined {
  const top: Node = { start: 0, end: 0, kind: 'block list', children: [] };
  const open = [top];
  for (const event of parseEvents(source, {})) {
    const parent = open.at(-1) as Node;
    if (event.type === EVENT_ID.DOCUMENT) open.push(top);
    else if (event.type === EVENT_ID.POP) open.pop();
    else if (event.type === EVENT_ID.ALIAS)
      parent.children.push({ start: event.anchorStart, end: event.anchorEnd, kind: 'scalar', children: [] });
    else if (event.type === EVENT_ID.SCALAR) {
      const text = getScalarValue(source, event);
      parent.children.push({
        start: event.valueStart,
        end: Math.max(event.valueEnd, 0),
        kind: 'scalar',
        text,
        children: [],
      });
    } else {
      const kind =
        event.style === COLLECTION_STYLE.FLOW
          ? 'flow'
          : event.type === EVENT_ID.MAPPING
            ? 'block mapping'
            : 'block list';
      const node: Node = { start: event.start, end: event.start, kind, children: [] };
      parent.children.push(node);
      open.push(node);
    }
  }
  return top.children[0];
}
