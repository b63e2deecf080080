// Gets an OpenAPI document into one piece, whose references all point into itself.
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { decode, fingerprint, follow, readText } from '@pawl/files';
import { readBody } from '@pawl/http';
import { bundle } from '@readme/openapi-parser';
import { CORE_SCHEMA, load, mergeTag } from 'js-yaml';
import { type Access, send } from '../send.ts';

/** A part of a document. Real ones break the specification often, so no shape is taken for granted. */
// biome-ignore lint/suspicious/noExplicitAny: see above.
export type Node = Record<string, any>;

const LARGEST = 100 * 1024 * 1024;
const REMOTE_MS = 5 * 60_000;
const FETCH_MS = 15_000;
const cache = new Map<string, { document: Promise<Node>; isFresh(): boolean }>();

export function loadDocument(source: string, project: string, access: () => Access): Promise<Node> {
  const isRemote = /^https?:\/\//i.test(source);
  const key = isRemote ? source : resolve(project, source);
  const cached = cache.get(key);
  if (cached?.isFresh()) return cached.document;
  const seen = new Map<string, string | undefined>();
  const stamp = (path: string): string | undefined => {
    const stats = follow(path);
    return stats && fingerprint(stats);
  };
  const readFile = (path: string): object => {
    seen.set(path, stamp(path));
    const stats = follow(path);
    if (!stats?.isFile() || stats.size > LARGEST) throw new Error(`there is no file of up to 100 MB at ${path}`);
    return parse(readText(path), path);
  };
  let until = isRemote ? Date.now() + REMOTE_MS : Number.POSITIVE_INFINITY;
  const document = isRemote ? loadRemote(source, access) : loadLocal(key, readFile);
  // A service that was down gets another try soon.
  document.catch(() => {
    if (isRemote) until = Date.now() + 2000;
  });
  cache.set(key, {
    document,
    isFresh: () => Date.now() < until && [...seen].every(([path, was]) => stamp(path) === was),
  });
  return document;
}

async function loadLocal(path: string, readFile: (path: string) => object): Promise<Node> {
  const root = checked(readFile(path));
  if (!refersOutside(root)) return root;
  const file = {
    order: 1,
    canRead: ({ url }: { url: string }): boolean => !/^https?:/i.test(url),
    read: ({ url }: { url: string }): string =>
      JSON.stringify(readFile(url.startsWith('file:') ? fileURLToPath(url) : decodeURIComponent(url))),
  };
  // A document must not be able to make us call an address of its choice.
  return Object(await bundle(path, { resolve: { file, http: { canRead: false } } } as never));
}

async function loadRemote(url: string, access: () => Access): Promise<Node> {
  const signal = AbortSignal.timeout(FETCH_MS);
  const { response } = await send(
    { method: 'GET', url: new URL(url), headers: {} },
    access(),
    signal,
    Date.now() + FETCH_MS,
  );
  const { bytes, isCut } = await readBody(response, LARGEST);
  if (response.statusCode !== 200) throw new Error(`its URL answered with HTTP ${response.statusCode}`);
  if (isCut) throw new Error('it is larger than 100 MB');
  const root = checked(parse(decode(bytes), 'the document'));
  if (refersOutside(root)) throw new Error('it refers to other documents. Bundle it, or keep a copy in the project');
  return root;
}

function parse(text: string, name: string): object {
  try {
    return Object(
      /^\s*\{\s*"/.test(text) ? JSON.parse(text) : load(text, { schema: CORE_SCHEMA.withTags(mergeTag), json: true }),
    );
  } catch (error) {
    throw new Error(`${name} does not parse: ${(error as Error).message.split('\n')[0]}`);
  }
}

function checked(root: Node): Node {
  if (root.swagger) throw new Error('it is Swagger 2.0. Convert it to OpenAPI 3');
  if (!/^3(\.|$)/.test(String(root.openapi))) throw new Error('it is not OpenAPI 3.0 or 3.1: it has no "openapi: 3.x"');
  return root;
}

function refersOutside(root: Node): boolean {
  const nodes = new Set<Node>([root]);
  for (const node of nodes) {
    if (typeof node.$ref === 'string' && !node.$ref.startsWith('#')) return true;
    for (const [key, value] of Object.entries(node)) {
      if (typeof value === 'object' && value !== null && !/^examples?$/.test(key)) nodes.add(value);
    }
  }
  return false;
}
