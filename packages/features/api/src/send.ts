// Sends a request, follows its redirects and retries it where that is safe.
import { setTimeout as sleep } from 'node:timers/promises';
import type { Environment } from '@pawl/config';
import { header, isRedirect, proxyAgent, proxyFor, type Response, retryAfter } from '@pawl/http';
import { Agent, type Dispatcher, request } from 'undici';
import { isIdempotent, isWrite, type Operation } from './operation.ts';

export interface Request {
  method: Operation['method'];
  url: URL;
  headers: Record<string, string>;
  body?: string;
}

/** The headers and the query go only to the origin of `base`. */
export interface Access {
  base: URL;
  headers: Record<string, string>;
  query: [string, string][];
  env: Environment;
}

const MOST_REDIRECTS = 5;
const MOST_TRIES = 3;
const FIRST_WAIT_MS = 200;
const PASSING = [429, 502, 503, 504];
const HEADERS = { 'user-agent': 'pawl-api', accept: 'application/json, */*;q=0.5', 'accept-encoding': 'gzip, br' };
const dispatchers = new Map<string | undefined, Dispatcher>();

/** Gives the last response, and where it came from. A redirect that is not safe to follow is that response. */
export async function send(
  first: Request,
  access: Access,
  signal: AbortSignal,
  deadline: number,
): Promise<{ response: Response; url: URL }> {
  let current = first;
  let isHome = first.url.origin === access.base.origin;
  for (let hops = 0; ; hops++) {
    const response = await persist(isHome ? signed(current, access) : current, access.env, signal, deadline);
    const location = isRedirect(response.statusCode) ? header(response, 'location') : undefined;
    const url = location && URL.canParse(location, current.url.href) ? new URL(location, current.url) : undefined;
    // To follow with the same method would be a write to a place that nobody has listed.
    const isUnsafe = isWrite(current) && response.statusCode !== 303;
    if (!url || isUnsafe || !/^https?:$/.test(url.protocol)) return { response, url: current.url };
    await response.body.dump();
    if (hops === MOST_REDIRECTS) throw new Error(`it redirected more than ${MOST_REDIRECTS} times`);
    // Once it has left, nothing brings the credentials back: another origin would choose where they are used.
    isHome &&= url.origin === access.base.origin;
    for (const [name, value] of isHome ? [] : access.query)
      if (url.searchParams.has(name, value)) url.searchParams.delete(name, value);
    current = {
      method: isWrite(current) ? 'GET' : current.method,
      url,
      headers: isHome && !isWrite(current) ? current.headers : {},
    };
  }
}

function signed({ url, headers, ...rest }: Request, access: Access): Request {
  const names = new Set(access.query.map(([name]) => name));
  const own = url.search
    .slice(1)
    .split('&')
    .filter((pair) => pair && ![...new URLSearchParams(pair).keys()].some((name) => names.has(name)));
  const search = [...own, new URLSearchParams(access.query).toString()].filter(Boolean).join('&');
  return { ...rest, url: Object.assign(new URL(url), { search }), headers: { ...headers, ...access.headers } };
}

async function persist(
  { url, headers, ...rest }: Request,
  env: Environment,
  signal: AbortSignal,
  deadline: number,
): Promise<Response> {
  const proxy = proxyFor(url, env);
  const dispatcher =
    dispatchers.get(proxy) ?? (proxy ? proxyAgent(proxy) : new Agent({ headersTimeout: 0, bodyTimeout: 0 }));
  dispatchers.set(proxy, dispatcher);
  for (let tries = 1; ; tries++) {
    const isLast = tries === MOST_TRIES || !isIdempotent(rest);
    let wait = FIRST_WAIT_MS * 2 ** (tries - 1);
    try {
      const response = await request(url, { ...rest, headers: { ...HEADERS, ...headers }, dispatcher, signal });
      wait = retryAfter(response) ?? wait;
      if (isLast || !PASSING.includes(response.statusCode) || Date.now() + wait >= deadline) return response;
      await response.body.dump();
    } catch (error) {
      if (isLast || signal.aborted) throw error;
    }
    await sleep(wait, undefined, { signal });
  }
}
