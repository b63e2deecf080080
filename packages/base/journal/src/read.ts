import { createReadStream } from 'node:fs';
import { readdir } from 'node:fs/promises';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { FORMAT, type JournalRecord, type Stream } from './records.ts';

/** Streams a journal's records, oldest first. A torn line is skipped. */
export async function* readJournal<S extends Stream>(
  data: string,
  stream: S,
  since = new Date(0),
): AsyncGenerator<JournalRecord<S>> {
  const from = since.toISOString();
  for (const month of await months(join(data, stream))) {
    if (month.slice(0, 7) < from.slice(0, 7)) continue;
    for await (const line of createInterface({ input: createReadStream(join(data, stream, month)) })) {
      // If a writer died between another's look at the file and its write, the whole record follows the torn one.
      const record = parse<S>(line) ?? parse<S>(line.slice(line.lastIndexOf('{"v":')));
      if (record && record.at >= from) yield record;
    }
  }
}

async function months(folder: string): Promise<string[]> {
  try {
    return (await readdir(folder)).filter((name) => /^\d{4}-\d\d\.jsonl$/.test(name)).sort();
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return [];
    throw error;
  }
}

function parse<S extends Stream>(line: string): JournalRecord<S> | undefined {
  try {
    const record = JSON.parse(line);
    return record?.v === FORMAT && typeof record.at === 'string' ? record : undefined;
  } catch {
    return undefined;
  }
}
