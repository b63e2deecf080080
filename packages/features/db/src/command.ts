import type { Command } from '@pawl/runtime';
import { count } from '@pawl/runtime/words';
import { connectionOf, instructions, namesOf } from './connections.ts';
import { warningOf, withSession } from './session.ts';
import { tablesOf } from './structure.ts';

export const command: Command = {
  usage: 'connections',
  summary: 'Try each configured connection',
  examples: ['pawl-db connections'],
  async run(_invocation, context) {
    const { signal } = new AbortController();
    async function tryOut(
      name: string,
    ): Promise<{ name: string; kind?: string; tables?: number; warning?: string; error?: string }> {
      const connection = connectionOf(name, context);
      return withSession(connection, signal, async (session, engine) => ({
        name,
        kind: connection.kind,
        tables: (await tablesOf(session, engine)).length,
        warning: warningOf(session),
      }));
    }
    const tried = namesOf(context).map((name) =>
      tryOut(name).catch(({ message }) => ({ name, error: message as string })),
    );
    const connections: Awaited<ReturnType<typeof tryOut>>[] = await Promise.all(tried);
    const lines = connections.map(({ name, kind, tables = 0, warning, error }) =>
      error ? `${name}: ${error}` : `${name}: ${kind}, ${count(tables, 'table')}${warning ? `\n  ${warning}` : ''}`,
    );
    return {
      text: lines.join('\n') || instructions({ ...context, config: [] }),
      json: { connections },
      failed: connections.length === 0 || connections.some(({ error }) => error),
    };
  },
};
