import { setTimeout as sleep } from 'node:timers/promises';
import { inTurn, scrubber, slots } from '@pawl/connector';
import type { Connection } from './connections.ts';
import type { Engine, Session } from './engine.ts';

const ENGINES: Record<Connection['kind'], () => Promise<{ engine: Engine }>> = {
  postgres: () => import('./postgres/engine.ts'),
  mysql: () => import('./mysql/engine.ts'),
  sqlite: () => import('./sqlite/engine.ts'),
};
const ENDING_MS = 1500;
const AT_ONCE = 4;
const line = slots();

export async function engineOf({ kind }: Connection): Promise<Engine> {
  return (await ENGINES[kind]()).engine;
}

/** Opens the database for one piece of work, and ends it when the work is done, cancelled or out of time. */
export async function withSession<T>(
  connection: Connection,
  signal: AbortSignal,
  work: (session: Session, engine: Engine) => Promise<T>,
): Promise<T> {
  const { name, passwords, timeout_ms, target } = connection;
  const engine = await engineOf(connection);
  try {
    const result = await inTurn(line, AT_ONCE, signal, async () => {
      const session = await engine.open(connection).catch((error) => {
        throw new Error(`Could not connect to "${name}": ${error.message || error.errors?.[0]?.message || error.code}`);
      });
      let stop = (): void => {};
      const stopped = new Promise<never>((_, reject) => {
        stop = (): void =>
          reject(signal.reason ?? new Error(`The query timed out after ${timeout_ms} ms (timeout_ms), and was ended.`));
      });
      const timer = setTimeout(stop, timeout_ms);
      signal.addEventListener('abort', stop);
      try {
        signal.throwIfAborted();
        return await Promise.race([work(session, engine), stopped]);
      } finally {
        clearTimeout(timer);
        signal.removeEventListener('abort', stop);
        // A server that has frozen cannot be told. Its own timeout ends the query when it wakes.
        await Promise.race([session.end(), sleep(ENDING_MS, undefined, { ref: false })]);
      }
    });
    // A password such as "postgres" is also a word of the data, and values must stay exact.
    return scrubber(passwords.filter((each) => !isOrdinary(each, target)))(result);
  } catch (error) {
    const { message } = error as Error;
    const isLost = /^(read|write) E[A-Z]+$|^Connection (lost|terminated)/.test(message);
    throw new Error(
      scrubber(passwords)(isLost ? `The connection to "${name}" was lost (${message}). Try again.` : message).slice(
        0,
        4000,
      ),
    );
  }
}

function isOrdinary(password: string, url: string): boolean {
  const { username, pathname } = new URL(url);
  return [username, pathname.slice(1)].includes(password) || /^([a-z]{0,8}|\d{0,6})$/.test(password);
}

export function warningOf({ privilege }: Session): string | undefined {
  return (
    privilege &&
    `${privilege} Only a restricted role can keep a function from acting outside the read-only transaction.`
  );
}
