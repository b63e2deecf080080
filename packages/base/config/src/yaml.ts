import {
  CORE_SCHEMA,
  constructFromEvents,
  EVENT_ID,
  type Event,
  getScalarValue,
  mergeTag,
  parseEvents,
  YAMLException,
} from 'js-yaml';
import type { Problem } from './problem.ts';

export type Path = readonly PropertyKey[];

export interface Document {
  file: string;
  /** `undefined` when the text is empty or does not parse. */
  value: unknown;
  /** The line of the key or item at this path, or else of its nearest ancestor. */
  lineOf(path: Path): number;
  problems: Problem[];
}

const OPTIONS = { schema: CORE_SCHEMA.withTags(mergeTag), maxAliases: 100 };

/** Parses YAML and remembers where everything stood. */
export function parseYaml(source: string, file: string): Document {
  try {
    const events = parseEvents(source, {});
    const [value, ...others] = constructFromEvents(events, { source, ...OPTIONS }).filter((each) => each !== null);
    if (others.length > 0) throw new Error('expected one YAML document, but "---" starts a second');
    return { file, value, lineOf: locator(source, events), problems: [] };
  } catch (error) {
    const [line, message] =
      error instanceof YAMLException ? [(error.mark?.line ?? 0) + 1, error.reason] : [1, (error as Error).message];
    return {
      file,
      value: undefined,
      lineOf: () => 1,
      problems: [{ file, line, message: `${withHint(message, source, line)}. None of this file is used.` }],
    };
  }
}

/** The parser's words for the commonest slip, an unquoted glob, are about aliases and tags. */
function withHint(message: string, source: string, line: number): string {
  const unquoted = /(?:[:,-]\s+|\[\s*)([*!][^\s,\]]*)/.exec(source.split('\n')[line - 1] ?? '')?.[1];
  return unquoted && /alias|tag/.test(message) ? `expected quotes around "${unquoted}" (${message})` : message;
}

interface Open {
  path: Path;
  isMapping: boolean;
  /** How many nodes have come so far. In a mapping, the even ones are keys. */
  count: number;
  key: string;
}

function locator(source: string, events: Event[]): Document['lineOf'] {
  const offsets = new Map<string, number>();
  const open: (Open | undefined)[] = [];
  for (const event of events) {
    if (event.type === EVENT_ID.DOCUMENT) open.push(undefined);
    else if (event.type === EVENT_ID.POP) open.pop();
    else {
      const parent = open.at(-1);
      const isKey = parent?.isMapping && parent.count % 2 === 0;
      if (parent && isKey) parent.key = event.type === EVENT_ID.SCALAR ? getScalarValue(source, event) : '';
      const path = parent ? [...parent.path, parent.isMapping ? parent.key : parent.count] : [];
      const offset = 'start' in event ? event.start : 'valueStart' in event ? event.valueStart : event.anchorStart;
      if (!offsets.has(path.join('\0'))) offsets.set(path.join('\0'), offset);
      if (parent) parent.count++;
      if ('start' in event) open.push({ path, isMapping: event.type === EVENT_ID.MAPPING, count: 0, key: '' });
    }
  }
  return function lineOf(path: Path): number {
    const offset = offsets.get(path.join('\0')) ?? -1;
    if (offset < 0) return path.length > 0 ? lineOf(path.slice(0, -1)) : 1;
    return source.slice(0, offset).split('\n').length;
  };
}
