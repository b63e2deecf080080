import { closeSync, createReadStream, fstatSync, openSync, readdirSync, readSync } from 'node:fs';
import { join } from 'node:path';
import { FORMAT, type JournalRecord, type Stream } from './records.ts';

/** For each month's file, how many of its bytes have been read. */
export type Cursor = Record<string, number>;

const NEWLINE = 10;
/** No record comes near this. What does is damage, and holding on to it would only fill the memory. */
const LONGEST_LINE = 4 * 1024 * 1024;

/** Streams a journal's records, oldest first. A torn line is skipped. */
export async function* readJournal<S extends Stream>(
  data: string,
  stream: S,
  since = new Date(0),
): AsyncGenerator<JournalRecord<S>> {
  for await (const batch of readBatches(data, stream, since)) yield* batch;
}

/**
 * The same, many records at a time, which is several times quicker over a long journal. Given a cursor, it starts
 * there and moves it on.
 */
export async function* readBatches<S extends Stream>(
  data: string,
  stream: S,
  since = new Date(0),
  { cursor, onTorn }: { cursor?: Cursor; onTorn?(): void } = {},
): AsyncGenerator<JournalRecord<S>[]> {
  const from = since.toISOString();
  const batchOf = (bytes: Buffer): JournalRecord<S>[] => recordsIn<S>(bytes, '', onTorn).filter(({ at }) => at >= from);
  for (const month of months(data, stream).filter((name) => name.slice(0, 7) >= from.slice(0, 7))) {
    let rest: Buffer = Buffer.alloc(0);
    let position = cursor?.[month] ?? 0;
    for await (const chunk of createReadStream(join(data, stream, month), { start: position })) {
      const bytes = Buffer.concat([rest.length > LONGEST_LINE ? Buffer.alloc(0) : rest, chunk]);
      rest = bytes.subarray(bytes.lastIndexOf(NEWLINE) + 1);
      position += chunk.length;
      if (cursor) cursor[month] = position - rest.length;
      yield batchOf(bytes.subarray(0, bytes.length - rest.length));
    }
    // With a cursor, a line that has no end yet is left for the next time.
    if (!cursor) yield batchOf(rest);
  }
}

/**
 * The records in a journal's last bytes, oldest first, so the time does not grow with history. Only lines that hold
 * `text` are parsed.
 */
export function readRecent<S extends Stream>(data: string, stream: S, bytes: number, text = ''): JournalRecord<S>[] {
  const batches: JournalRecord<S>[][] = [];
  let room = bytes;
  for (const month of months(data, stream).reverse()) {
    if (room <= 0) break;
    const file = openSync(join(data, stream, month), 'r');
    try {
      const { size } = fstatSync(file);
      const tail = Buffer.allocUnsafe(Math.min(size, room));
      room -= tail.length;
      batches.unshift(recordsIn(tail.subarray(0, readSync(file, tail, 0, tail.length, size - tail.length)), text));
    } finally {
      closeSync(file);
    }
  }
  return batches.flat();
}

function months(data: string, stream: Stream): string[] {
  try {
    return readdirSync(join(data, stream))
      .filter((name) => /^\d{4}-\d\d\.jsonl$/.test(name))
      .sort();
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return [];
    throw error;
  }
}

function recordsIn<S extends Stream>(bytes: Buffer, text = '', onTorn?: () => void): JournalRecord<S>[] {
  const records: JournalRecord<S>[] = [];
  for (const line of bytes.toString().split('\n')) {
    if (line === '' || !line.includes(text)) continue;
    // If a writer died between another's look at the file and its write, the whole record follows the torn one.
    const record = parse<S>(line) ?? parse<S>(line.slice(line.lastIndexOf('{"v":')));
    if (record) records.push(record);
    else onTorn?.();
  }
  return records;
}

function parse<S extends Stream>(line: string): JournalRecord<S> | undefined {
  try {
    const record = JSON.parse(line);
    return record?.v === FORMAT && typeof record.at === 'string' ? record : undefined;
  } catch {
    return undefined;
  }
}
