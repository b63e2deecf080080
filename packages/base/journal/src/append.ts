import { closeSync, fstatSync, mkdirSync, openSync, readSync, writeSync } from 'node:fs';
import { join } from 'node:path';
import { mapTexts, redactForRecord } from '@pawl/secrets';
import { type Entry, FORMAT, type Stream } from './records.ts';

const LONGEST_TEXT = 4000;
/** Enough beyond the cut to recognise a secret that straddles it. */
const LOOKAHEAD = 20_000;
const NEWLINE = 10;

/**
 * Adds a record to this month's file, with its secrets redacted. It is one write to a file opened for appending, so
 * any number of processes can do it at once.
 */
export function append<S extends Stream>(data: string, stream: S, entry: Entry<S>, now = new Date()): void {
  const at = now.toISOString();
  const line = `${JSON.stringify({ v: FORMAT, at, ...mapTexts(entry, forStorage) })}\n`;
  mkdirSync(join(data, stream), { recursive: true, mode: 0o700 });
  const file = openSync(join(data, stream, `${at.slice(0, 7)}.jsonl`), 'a+', 0o600);
  try {
    const bytes = Buffer.from(endsMidLine(file) ? `\n${line}` : line);
    if (writeSync(file, bytes) < bytes.length) throw new Error(`the disk that holds ${data} is full`);
  } finally {
    closeSync(file);
  }
}

function forStorage(text: string): string {
  const redacted = redactForRecord(text.slice(0, LONGEST_TEXT + LOOKAHEAD));
  return redacted.length > LONGEST_TEXT ? `${redacted.slice(0, LONGEST_TEXT)}…` : redacted;
}

function endsMidLine(file: number): boolean {
  const { size } = fstatSync(file);
  const last = Buffer.alloc(1);
  return size > 0 && readSync(file, last, 0, 1, size - 1) === 1 && last[0] !== NEWLINE;
}
