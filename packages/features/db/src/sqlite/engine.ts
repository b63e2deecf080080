// SQLite runs as WebAssembly in a worker thread, since ending the thread is a sure way to end a query.
import { once } from 'node:events';
import { realpathSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { Worker } from 'node:worker_threads';
import type { Connection } from '../connections.ts';
import type { Engine, Session } from '../engine.ts';
import type { Table } from '../table.ts';
import { catalog } from './catalog.ts';

export const engine: Engine = {
  open,
  reading: ['SELECT', 'WITH', 'VALUES', 'PRAGMA', 'EXPLAIN'],
  explain: 'EXPLAIN QUERY PLAN ',
  planOf,
  catalog,
};

async function open({ target }: Connection): Promise<Session> {
  const folder = dirname(realpathSync(process.argv[1] as string));
  // Whatever it prints must stay out of the protocol's stream.
  const worker = new Worker(join(folder, 'worker.cjs'), { workerData: join(folder, 'sqlite3.wasm'), stdout: true });
  await once(worker, 'message');
  return {
    async read(sql, params, limits) {
      worker.postMessage({ path: realpathSync(target), sql, params, limits });
      const [{ table, error }] = await once(worker, 'message');
      if (error) throw new Error(error);
      return table;
    },
    end: async () => void (await worker.terminate()),
  };
}

/** Each step names its parent. */
function planOf({ rows }: Table): string {
  const depths = new Map<unknown, number>();
  for (const [id, parent] of rows) depths.set(id, (depths.get(parent) ?? -1) + 1);
  return rows.map(([id, , , step]) => '  '.repeat(depths.get(id) ?? 0) + step).join('\n');
}
