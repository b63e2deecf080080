import type { HookEvent } from './events.ts';
import { type Handler, matches } from './handler.ts';
import { type AnyReply, honours } from './replies.ts';

export interface Failure<H extends Handler = Handler> {
  handler: H;
  error: Error;
}

export interface Dispatched<H extends Handler = Handler> {
  reply: AnyReply;
  /** Handlers that threw, or gave a reply that could not be used. The others' replies stand. */
  failures: Failure<H>[];
}

const TEXTS = new Set(['deny', 'ask', 'allow', 'block', 'context', 'message', 'stop']);

/**
 * Runs the matching handlers side by side and merges their replies: deny wins over ask, and ask over allow. Texts
 * add up, in the handlers' order. It never throws.
 *
 * @example
 * const { reply } = await dispatch(handlers, sampleEvent('Stop'));
 */
export async function dispatch<H extends Handler>(handlers: readonly H[], event: HookEvent): Promise<Dispatched<H>> {
  const chosen = handlers.filter((handler) => matches(handler, event));
  const results = await Promise.allSettled(chosen.map(async (handler) => handler.handle(event)));
  const reply: AnyReply = {};
  const failures: Failure<H>[] = [];
  results.forEach((result, index) => {
    const faults = result.status === 'rejected' ? [result.reason] : merge(reply, result.value, event.hook_event_name);
    for (const fault of faults) {
      failures.push({ handler: chosen[index] as H, error: fault instanceof Error ? fault : new Error(String(fault)) });
    }
  });
  if (reply.deny !== undefined) delete reply.ask;
  // A handler that failed might have objected, so nobody's `allow` may skip the prompt.
  if (reply.deny !== undefined || reply.ask !== undefined || failures.length > 0) delete reply.allow;
  return { reply, failures };
}

/**
 * Adds one handler's reply to the merged one, and says what was wrong with it. Plain JavaScript can return anything.
 */
function merge(into: AnyReply, reply: unknown, event: string): string[] {
  if (reply === undefined || reply === null) return [];
  if (typeof reply !== 'object') return [`expected a reply such as { message: '…' }, but got a ${typeof reply}`];
  const merged = into as Record<string, unknown>;
  const faults: string[] = [];
  for (const [kind, value] of Object.entries(reply)) {
    if (value === undefined) continue;
    if (!honours(event, kind)) faults.push(`the client ignores "${kind}" in a reply to ${event}`);
    else if (TEXTS.has(kind) && typeof value !== 'string') faults.push(`"${kind}" takes a text, not a ${typeof value}`);
    else if (merged[kind] === undefined) merged[kind] = value;
    else if (TEXTS.has(kind)) merged[kind] += `\n${value}`;
    else if (kind === 'watch') into.watch = into.watch?.concat(value);
    else if (merged[kind] !== value) faults.push(`an earlier handler already replied with "${kind}"`);
  }
  return faults;
}
