// Where a service is, and the credentials that go to it and nowhere else.
import type { Environment } from '@pawl/config';
import { decoded, expand, type Scrub, scrubber } from '@pawl/connector';
import { attempt } from '@pawl/files';
import type { Access } from './send.ts';
import type { Service } from './services.ts';

const SECRET_NAME = /auth|cookie|token|secret|key|pass|pwd|credential|session|sig|bearer|jwt|(^|_)pat$/i;

/** Throws in words that hold no value. */
export function accessOf({ settings, server }: Service, env: Environment): Access {
  const given = settings.base_url ? expand(settings.base_url, env).trim() : server;
  if (!given || !/^https?:\/\//i.test(given) || !URL.canParse(given)) {
    throw new Error(settings.base_url ? 'its base_url is not an http or https URL.' : 'it needs a base_url.');
  }
  const base = new URL(given);
  const filled = (values: Record<string, string> = {}): [string, string][] =>
    Object.entries(values).map(([name, value]) => [name, expand(value, env)]);
  const headers = Object.fromEntries(filled(settings.headers).map(([name, value]) => [name.toLowerCase(), value]));
  const bad = Object.keys(headers).find(
    (name) => !/^[\w!#$%&'*+.^`|~-]+$/.test(name) || /[^\t\x20-\xff]/.test(headers[name] ?? ''),
  );
  if (bad !== undefined)
    throw new Error(`its header ${/^[\w-]*/.exec(bad)?.[0]} has a character that HTTP does not allow.`);
  if (base.username || base.password)
    headers.authorization ??= `Basic ${Buffer.from(loginOf(base)).toString('base64')}`;
  const query = [...base.searchParams, ...filled(settings.query)];
  return { base: Object.assign(base, { username: '', password: '', search: '', hash: '' }), headers, query, env };
}

/** A value is a credential if it goes by such a name, or comes from a variable and is more than a plain word. */
export function scrubberOf({ settings }: Service, env: Environment): Scrub {
  const secrets: string[] = [];
  const fill = (text: string, isSecret: (value: string) => boolean): string =>
    attempt(() =>
      expand(text, env, (value, { name }) => {
        if ((SECRET_NAME.test(name) && !URL.canParse(value)) || isSecret(value)) secrets.push(value);
        return value;
      }),
    ) ?? '';
  const pairs = [...Object.entries(settings.headers ?? {}), ...Object.entries(settings.query ?? {})];
  for (const text of [settings.base_url, settings.openapi]) {
    const url = attempt(() => new URL(fill(text ?? '', () => false)));
    if (url?.username) secrets.push(url.password || url.username, loginOf(url), loginOf(url).replace(/^[^:]*:/, ''));
    pairs.push(...(url?.searchParams ?? []));
  }
  for (const [name, text] of pairs) {
    const value = fill(text, (each) => each.length >= 12 || !/^([a-z-]+|[\d.-]+)$/i.test(each));
    if (!SECRET_NAME.test(name)) continue;
    const bare = value.replace(/^\w+ +/, '');
    const login = /^basic /i.test(value) ? Buffer.from(bare, 'base64').toString() : '';
    const cookies = /cookie/i.test(name)
      ? bare
          .split(/; */)
          .map((pair) => pair.replace(/^[^=]*=/, ''))
          .filter(({ length }) => length >= 8)
      : [];
    secrets.push(bare, login.replace(/^[^:]*:(?=.)|:$/, ''), ...cookies);
  }
  return scrubber(secrets);
}

function loginOf({ username, password }: URL): string {
  return decoded(`${username}:${password}`);
}
