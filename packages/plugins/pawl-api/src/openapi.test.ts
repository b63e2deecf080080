import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { connect } from '@pawl/mcp/client';
import { connector, listen, scratch, testBuild } from '@pawl/scratch';
import { afterAll, describe, expect, it } from 'vitest';

const { env, folder } = scratch();
let document;
const mock = await listen((response, { url }) =>
  response.setHeader('content-type', 'application/json').end(JSON.stringify(url === '/spec.json' ? document : { url })),
);
const opened = [];
afterAll(() => Promise.all(opened.map(({ client }) => client.close())));

async function open(services, files = {}) {
  const project = folder(`app ${opened.length}`, {
    '.claude/pawl.yml': JSON.stringify({ api: { services } }),
    ...files,
  });
  opened.push(await connect(connector(testBuild('plugins/pawl-api'), project.path, env)));
  return { ...opened.at(-1), project, tools: (await opened.at(-1).client.listTools()).tools };
}
const inPackage = (name, path) => join(dirname(createRequire(import.meta.url).resolve(`${name}/package.json`)), path);
const last = () => mock.received.at(-1);

describe("GitHub's and Figma's own documents", async () => {
  const { tools, call } = await open({
    github: {
      base_url: mock.url,
      openapi: inPackage('@octokit/openapi', 'generated/api.github.com.json'),
      allow_writes: 'issues/create',
    },
    figma: { base_url: mock.url, openapi: inPackage('@figma/rest-api-spec', 'openapi/openapi.yaml') },
  });
  const run = (operation, given) => call('call_operation', { operation, arguments: given });

  it('become three tools', () => {
    expect(tools.map(({ name, annotations }) => [name, annotations.readOnlyHint])).toEqual([
      ['search_operations', true],
      ['describe_operation', true],
      ['call_operation', false],
    ]);
  });

  it.each([
    ['list pull requests', 'github_pulls_list'],
    ['latest release', 'github_repos_get-latest-release'],
    ['comments in a file', 'figma_getComments'],
  ])('find "%s"', async (query, name) => {
    expect((await call('search_operations', { query, limit: 3 })).operations.map((each) => each.name)).toContain(name);
  });

  it('are described and called', async () => {
    expect((await call('describe_operation', { operation: 'issues/create' })).arguments).toMatchObject({
      required: ['owner', 'repo', 'body'],
    });
    expect((await run('pulls/list', { owner: 'o', repo: 'r', state: 'open', per_page: 5 })).body.url).toBe(
      '/repos/o/r/pulls?state=open&per_page=5',
    );
    expect((await run('figma_getFile', { file_key: 'k', depth: 1 })).body.url).toBe('/v1/files/k?depth=1');
    await run('issues/create', { owner: 'o', repo: 'r', body: { title: 'T', milestone: null } });
    expect([last().method, `${last().body}`]).toEqual(['POST', '{"title":"T","milestone":null}']);
    await expect(run('issues/create', { owner: 'o', repo: 'r', body: {} })).rejects.toThrow(
      'body.title: it is required',
    );
    await expect(run('repos/delete', { owner: 'o', repo: 'r' })).rejects.toThrow('allow_writes');
  });
});

const SPLIT = `openapi: 3.0.3
servers: [{ url: "${mock.url}/{v}", variables: { v: { default: v2 } } }]
paths:
  /nodes/{id}:
    parameters: [{ name: id, in: path, schema: { type: integer, minimum: 0, exclusiveMinimum: true } }]
    get:
      tags: [tree]
      parameters:
        - { name: id, in: query, explode: false, schema: { type: array, items: { type: string } } }
        - { name: "page[size]", in: query, schema: { type: integer } }
        - { name: filter, in: query, style: deepObject, schema: { type: object } }
    put:
      operationId: save
      requestBody: { content: { application/x-www-form-urlencoded: { schema: { $ref: "my parts/node.yml" } } } }
  /other: { get: { operationId: other } }
`;
const NODE =
  'type: object\nrequired: [id]\nproperties:\n  id: { readOnly: true }\n  name: { type: string, nullable: true, pattern: "(?P<x>.)" }\n  child: { $ref: "node.yml" }\n';

it('reads a document in several files, saved on Windows, with a schema that holds itself', async () => {
  const saved = (text) => Buffer.from(`\uFEFF${text.replaceAll('\n', '\r\n')}`, 'utf16le');
  const { tools, call } = await open(
    { t: { openapi: 'api.yml', include: 'tag:tree', allow_writes: 'save' } },
    { 'api.yml': saved(SPLIT), 'my parts/node.yml': saved(NODE) },
  );
  expect(tools.map(({ name }) => name)).toEqual(['t_get_nodes_id', 't_save']);
  const { body } = await call('t_get_nodes_id', { id: 1, id_query: ['a,b', 'c'], page_size: 2, filter: { a: 1 } });
  expect(body.url).toBe('/v2/nodes/1?id=a%2Cb,c&page%5Bsize%5D=2&filter%5Ba%5D=1');
  await expect(call('t_get_nodes_id', { id: 0 })).rejects.toThrow('id: must be > 0');
  await call('t_save', { id: 1, body: { name: null, child: { child: { name: 'x' } } } });
  expect(decodeURIComponent(last().body)).toBe('name=&child[child][name]=x');
});

it.each([
  [20, 20],
  [21, 3],
])('fetches a document of %i operations with the headers, and offers %i tools', async (count, expected) => {
  document = {
    openapi: '3.1.0',
    servers: [{ url: '/v3' }],
    paths: Object.fromEntries(Array.from({ length: count }, (_, index) => [`/p${index}`, { get: {} }])),
  };
  const { tools } = await open({ t: { openapi: `${mock.url}/spec.json`, headers: { 'X-Key': 'made-up' } } });
  expect([tools.length, last().headers['x-key']]).toEqual([expected, 'made-up']);
});

it('says what is wrong with each service, and serves the others', async () => {
  const operations = { ping: { path: '/ping' } };
  const { tools, call } = await open(
    {
      fine: { base_url: mock.url, operations },
      typo: { base_url: mock.url, operations, exlude: 'ping' },
      lost: { openapi: 'lost.yml' },
      old: { openapi: 'old.yml' },
      roaming: { openapi: 'roaming.yml' },
      unset: { base_url: mock.url, headers: { A: '${NOPE}' }, operations, allow_writes: 'pong' },
    },
    { 'old.yml': 'swagger: "2.0"', 'roaming.yml': `openapi: 3.0.0\npaths:\n  /a: { $ref: "${mock.url}/roam" }` },
  );
  expect(tools.map(({ name }) => name)).toEqual(['fine_ping', 'unset_ping', 'setup']);
  expect((await call('setup')).problems.join('\n')).toMatch(
    /"exclude".*typo: it is not offered.*lost: .*no file.*old: .*Swagger 2.*roaming: .*NOPE is not set.*Did you mean "ping"/s,
  );
  expect(mock.received.map(({ url }) => url)).not.toContain('/roam');
});
