import { readSync } from 'node:fs';
import type { HookEvent } from './events.ts';

/** In bytes. */
export const PAYLOAD_LIMIT = 32 * 1024 * 1024;

export class PayloadTooLarge extends Error {
  constructor() {
    super(`the event is larger than ${PAYLOAD_LIMIT / 1024 / 1024} MB`);
  }
}

/** Reads an event from the JSON that the client sends. Throws an error that says what is wrong with it. */
export function parseEvent(payload: string): HookEvent {
  // Trimming also removes the byte-order mark that PowerShell puts before piped text.
  const text = payload.trim();
  if (text === '') throw new Error('expected an event as JSON on stdin, but it was empty');
  let event: Partial<HookEvent> | null;
  try {
    event = JSON.parse(text);
  } catch {
    // The parser's own message quotes the input, which may hold a secret.
    throw new Error('expected an event as JSON on stdin, but it does not parse');
  }
  if (typeof event?.hook_event_name !== 'string') throw new Error('the event has no "hook_event_name"');
  return event as HookEvent;
}

/** Reads all of stdin. It goes around `process.stdin`, whose streams cost a short-lived hook several milliseconds. */
export function readPayload(): string {
  const chunks: Buffer[] = [];
  const buffer = Buffer.allocUnsafe(64 * 1024);
  let size = 0;
  for (;;) {
    const count = whenReady(() => readSync(0, buffer));
    if (count === 0) break;
    size += count;
    // Past the limit, keep reading, so that the client's write does not fail.
    if (size <= PAYLOAD_LIMIT) chunks.push(Buffer.from(buffer.subarray(0, count)));
  }
  if (size > PAYLOAD_LIMIT) throw new PayloadTooLarge();
  return Buffer.concat(chunks).toString();
}

/** Retries a read or write on a pipe that the parent left non-blocking. */
export function whenReady(transfer: () => number): number {
  for (;;) {
    try {
      return transfer();
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code === 'EOF') return 0;
      if (code !== 'EAGAIN') throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
    }
  }
}
