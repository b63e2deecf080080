import { readFileSync } from 'node:fs';
import { decoded } from '@pawl/connector';
import type { ConnectionOptions } from 'mysql2';
import { CONNECT_MS } from '../engine.ts';

/** The driver would take any of its options from a URL, `multipleStatements` too. So only these are read. */
export function optionsOf(target: string, offersTls: boolean): ConnectionOptions {
  const { hostname, port, username, password, pathname, searchParams } = new URL(target);
  const given = new Map([...searchParams].map(([name, value]) => [name.toLowerCase().replace(/[-_]/g, ''), value]));
  const mode = (given.get('sslmode') ?? given.get('ssl') ?? given.get('sslaccept') ?? '').toLowerCase();
  const authority = given.get('sslca');
  if (
    !/^(|disabled?|false|0|true|1|prefer(red)?|required?|verify.(ca|identity|full)|strict|accept_invalid_certs|\{.*)$/.test(
      mode,
    )
  ) {
    throw new Error('ssl-mode must be one of DISABLED, PREFERRED, REQUIRED, VERIFY_CA, VERIFY_IDENTITY.');
  }
  const isPlain =
    /^(disabled?|false|0)$/.test(mode) || (mode.startsWith('prefer') && !offersTls) || (mode === '' && !authority);
  const isVerified = !/^(prefer(red)?|required?|accept_invalid_certs)$|"rejectunauthorized": ?false/.test(mode);
  return {
    host: hostname.replace(/^\[|\]$/g, '') || 'localhost',
    port: Number(port) || 3306,
    socketPath: given.get('socket') ?? given.get('socketpath') ?? given.get('unixsocket'),
    user: decoded(username) || given.get('user'),
    password: decoded(password) || given.get('password'),
    database: decoded(pathname.slice(1)) || undefined,
    ssl: isPlain
      ? undefined
      : {
          rejectUnauthorized: isVerified,
          verifyIdentity: isVerified && !/verify.ca/.test(mode),
          ca: authority && readFileSync(authority),
        },
    connectTimeout: CONNECT_MS,
    // A server could otherwise ask for any file of this machine.
    flags: ['-LOCAL_FILES'],
    charset: 'utf8mb4_general_ci',
    rowsAsArray: true,
    supportBigNumbers: true,
    bigNumberStrings: true,
    dateStrings: true,
    jsonStrings: true,
    // The driver would turn a geometry into bare points.
    typeCast: (field, usual) => (field.type === 'GEOMETRY' ? field.buffer() : usual()),
  };
}
