import { promisify } from 'node:util';
import mysql from 'mysql2';
import type { Connection, Limits } from '../connections.ts';
import { BACKSTOP_MS, bytesOf, type Engine, type Param, type Session } from '../engine.ts';
import { vet } from '../statement.ts';
import { addRow, emptyTable, type Raw, type Table } from '../table.ts';
import { catalog } from './catalog.ts';
import { optionsOf } from './options.ts';
import { exact, typeOf } from './values.ts';

const QUERIES = ['SELECT', 'WITH', 'VALUES', 'TABLE'];

export const engine: Engine = {
  open,
  reading: [...QUERIES, 'SHOW', 'DESCRIBE', 'DESC', 'EXPLAIN'],
  explain: 'EXPLAIN ',
  planOf: ({ columns, rows }) =>
    rows
      .map((row) =>
        row
          .flatMap((value, index) => (value === null || value === '' ? [] : `${columns[index]?.name}=${value}`))
          .join(', '),
      )
      .join('\n'),
  catalog,
};

const WHO = 'select connection_id(), current_user(), version()';
const POWERS = /^GRANT .*\b(ALL PRIVILEGES|SUPER|FILE)\b.* ON \*\.\* /;

async function open({ target, timeout_ms }: Connection): Promise<Session> {
  const client = await connect(target);
  let isBusy = false;
  try {
    const [[id, user, version] = []] = await ask(client, WHO);
    const limit = timeout_ms + BACKSTOP_MS;
    await ask(
      client,
      /mariadb/i.test(`${version}`) ? `set max_statement_time = ${limit / 1000}` : `set max_execution_time = ${limit}`,
    );
    // DDL commits the transaction that it is in, so the whole session is made read-only as well.
    await ask(client, 'set session transaction read only');
    await ask(client, 'start transaction read only');
    const isPrivileged = (await ask(client, 'show grants')).some(([grant]) => POWERS.test(`${grant}`));
    return {
      privilege: isPrivileged
        ? `Connected as "${user}", a superuser or a user with access to the server's files.`
        : undefined,
      async read(sql, params, limits) {
        isBusy = true;
        const table = await read(client, sql, params, limits).catch((error) => {
          isBusy = false;
          throw error;
        });
        // The rest of the rows are still on their way.
        isBusy = table.stoppedBy !== undefined;
        return table;
      },
      async end() {
        if (!isBusy) return new Promise((resolve) => client.end(() => resolve()));
        client.pause();
        await kill(target, Number(id)).catch(() => {});
        hangUp(client);
      },
    };
  } catch (error) {
    hangUp(client);
    throw error;
  }
}

async function connect(url: string, offersTls = true): Promise<mysql.Connection> {
  const client = mysql.createConnection(optionsOf(url, offersTls)).on('error', () => {});
  try {
    await promisify(client.connect.bind(client))();
    return client;
  } catch (error) {
    hangUp(client);
    if (offersTls && Object(error).code === 'HANDSHAKE_NO_SSL_SUPPORT') return connect(url, false);
    throw error;
  }
}

async function kill(url: string, id: number): Promise<void> {
  const other = await connect(url);
  await ask(other, `kill ${id}`).finally(() => other.end(() => {}));
}

/** The driver's own `destroy` goes on reading. */
function hangUp(client: mysql.Connection): void {
  client.destroy();
  (client as unknown as { stream: { destroy(): void } }).stream.destroy();
}

function ask(client: mysql.Connection, sql: string): Promise<Raw[][]> {
  return new Promise((resolve, reject) =>
    client.query(sql, (error, rows) => (error ? reject(error) : resolve(rows as never))),
  );
}

/** The server prepares one statement only, and says beforehand whether it will give rows or put them INTO something. */
async function read(client: mysql.Connection, sql: string, params: Param[], limits: Limits): Promise<Table> {
  const prepared = await promisify(client.prepare.bind(client))(sql);
  const { columns, parameters } = prepared as unknown as Record<'columns' | 'parameters', unknown[]>;
  // For SHOW and EXPLAIN it does not always say.
  const isQuery = ['(', ...QUERIES].includes(vet(sql, 'mysql', engine.reading));
  if (isQuery ? columns.length === 0 : /(out|dump)file/i.test(sql)) {
    throw new Error(
      'This connection is read-only, and the statement would write its result somewhere. It was not run.',
    );
  }
  if (parameters.length !== params.length)
    throw new Error(`The statement takes ${parameters.length} params, but ${params.length} were given.`);
  const table = emptyTable();
  const values = params.map(
    (param) => bytesOf(param) ?? (typeof param === 'object' && param ? JSON.stringify(param) : param),
  );
  let fields: mysql.FieldPacket[] = [];
  return new Promise((resolve, reject) => {
    client.once('error', reject);
    client
      .execute(sql, values)
      .on('error', reject)
      .on('fields', (given: unknown) => {
        fields = (given ?? []) as mysql.FieldPacket[];
        table.columns = fields.map((field) => ({ name: field.name, type: typeOf(field) }));
      })
      .on('result', (row: unknown) => {
        if (
          !Array.isArray(row) ||
          addRow(
            table,
            fields.map((field, index) => exact(row[index], field)),
            limits,
          )
        )
          return;
        client.pause();
        resolve(table);
      })
      .on('end', () => {
        client.off('error', reject);
        resolve(table);
      });
  });
}
