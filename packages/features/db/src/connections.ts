// From the config and the environment to a database that can be opened.
import { resolve } from 'node:path';
import { closest, type Environment, homeFolder, section } from '@pawl/config';
import { decoded, expand, problemsIn, unconfigured, userConfig } from '@pawl/connector';
import { follow } from '@pawl/files';
import type { Context } from '@pawl/runtime';
import { LARGEST, type Section } from './schema.ts';

export type Limits = typeof LARGEST;

export interface Connection extends Limits {
  name: string;
  kind: 'postgres' | 'mysql' | 'sqlite';
  /** A URL, or for SQLite a path. */
  target: string;
  passwords: string[];
}

const DEFAULTS: Limits = { max_rows: 1000, timeout_ms: 5000, max_bytes: 1_000_000 };
const ADVICE = `No database is configured. Set DATABASE_URL, or add this to .claude/pawl.yml:
db:
  connections:
    app:
      url: sqlite:app.db  # or postgres://user:\${DB_PASSWORD}@host/name, or mysql://…`;

export function instructions(context: Context): string {
  const names = namesOf(context);
  if (names.length === 0) return unconfigured(context.config, ADVICE);
  return [`Read-only SQL. Connections: ${names.join(', ')}.`, ...problemsIn(context.config)].join('\n');
}

export function namesOf(context: Context): string[] {
  return Object.keys(configured(context));
}

/** Throws in words that never hold the URL. */
export function connectionOf(wanted: string | undefined, context: Context): Connection {
  const { env, config } = context;
  const all = configured(context);
  const names = Object.keys(all);
  const name = wanted || (names.length === 1 ? names[0] : undefined);
  if (names.length === 0) throw new Error(unconfigured(config, ADVICE));
  if (name === undefined) throw new Error(`Say which "connection": ${names.join(', ')}.`);
  if (!names.includes(name)) {
    const close = closest(name, names);
    throw new Error(
      unconfigured(
        config,
        `There is no such connection. ${close ? `Did you mean "${close}"?` : `Choose from: ${names.join(', ')}.`}`,
      ),
    );
  }
  const { url, ...own } = all[name] ?? {};
  if (!url) throw new Error(unconfigured(config, `db.connections.${name} has no url.`));
  const { connections, enabled, ...shared } = section<Section>(config, 'db');
  return { name, ...DEFAULTS, ...shared, ...own, ...limitsIn(env), ...locate(fillIn(url, env), name, context) };
}

function configured({ config, env }: Context): NonNullable<Section['connections']> {
  const { connections = {} } = section<Section>(config, 'db');
  if (Object.keys(connections).length > 0) return connections;
  if (env.DATABASE_URL) return { default: { url: '${DATABASE_URL}' } };
  return userConfig('database_url', env) ? { default: { url: '${user_config.database_url}' } } : {};
}

function limitsIn(env: Environment): Partial<Limits> {
  const given = (['max_rows', 'timeout_ms'] as const).filter((key) => env[key.toUpperCase()]);
  return Object.fromEntries(
    given.map((key) => {
      const value = Number(env[key.toUpperCase()]);
      if (Number.isInteger(value) && value > 0 && value <= LARGEST[key]) return [key, value];
      throw new Error(
        `${key.toUpperCase()} must be a whole number from 1 to ${LARGEST[key]}, not "${env[key.toUpperCase()]}".`,
      );
    }),
  );
}

/** A password from a variable is taken as it is, whatever its marks would mean in a URL. */
function fillIn(url: string, env: Environment): string {
  const isPassword = (at: number): boolean => /\/\/[^/@]*:$/.test(url.slice(0, at)) && url.includes('@', at);
  return expand(url, env, (value, { at }) => (isPassword(at) ? encodeURIComponent(value) : value)).trim();
}

function locate(
  url: string,
  name: string,
  { project, env }: Context,
): Pick<Connection, 'kind' | 'target' | 'passwords'> {
  // ORMs name their driver in the scheme, as in postgresql+psycopg2.
  const [, scheme = '', rest = ''] = /^(?:jdbc:)?([a-z\d]+)(?:\+\w+)?:(.*)$/is.exec(url) ?? [];
  if (/^(sqlite3?|file)$/i.test(scheme)) return { kind: 'sqlite', target: fileOf(rest, project, env), passwords: [] };
  const kind = /^postgres(ql)?$/i.test(scheme) ? 'postgres' : /^(mysql2?|mariadb)$/i.test(scheme) ? 'mysql' : undefined;
  if (!kind) throw new Error(`The URL of "${name}" must start with postgres://, mysql://, mariadb:// or sqlite:.`);
  const target = `${kind}:${rest}`;
  // With a socket, the host is left out.
  const whole = target.replace(/@\/(?=[^@]*$)/, '@localhost/');
  if (!rest.startsWith('//') || !URL.canParse(whole) || /^\/\/[^@]*[/#][^?]*@/.test(rest)) {
    throw new Error(
      `The URL of "${name}" is not valid. In a password, write / # ? as %2F %23 %3F, or take it from a variable.`,
    );
  }
  const { password, searchParams } = new URL(whole);
  const passwords = [
    password,
    decoded(password),
    searchParams.get('password') ?? '',
    kind === 'postgres' ? (env.PGPASSWORD ?? '') : '',
  ];
  return { kind, target: whole, passwords: passwords.filter(Boolean) };
}

/** `sqlite:///app.db` is relative to SQLAlchemy and absolute to most others, so whichever is there counts. */
function fileOf(rest: string, project: string, env: Environment): string {
  const path = rest
    .replace(/\?.*/s, '')
    .replace(/^\/\//, '')
    .replace(/^~(?=\/)/, () => homeFolder(env));
  const readings = [path, ...(rest.startsWith('///') ? [path.slice(1)] : [])].flatMap((each) => [each, decoded(each)]);
  const found = readings.map((each) => resolve(project, each)).find((each) => follow(each)?.isFile());
  if (!found) throw new Error(`There is no SQLite database at ${resolve(project, path)}.`);
  return found;
}
