import { onAbort } from './abort.ts';

/** A limit on how many things run at once. */
export interface Slots {
  taken: number;
  waiting: Set<() => void>;
}

export function slots(): Slots {
  return { taken: 0, waiting: new Set() };
}

/** Runs the work once fewer than `limit` others are running, in order of arrival. Waiting can be cancelled. */
export async function inTurn<T>(line: Slots, limit: number, signal: AbortSignal, work: () => Promise<T>): Promise<T> {
  signal.throwIfAborted();
  if (line.taken < limit) line.taken++;
  else await handedOver(line, signal);
  try {
    signal.throwIfAborted();
    return await work();
  } finally {
    const [next] = line.waiting;
    if (next) next();
    else line.taken--;
  }
}

function handedOver({ waiting }: Slots, signal: AbortSignal): Promise<void> {
  return new Promise((resolve, reject) => {
    const leave = (): void => {
      waiting.delete(leave);
      forget();
      if (signal.aborted) reject(signal.reason);
      else resolve();
    };
    waiting.add(leave);
    const forget = onAbort(signal, leave);
  });
}
