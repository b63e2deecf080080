// A small service to try the example configs on. It keeps everything in memory.
//   SAMPLE_TOKEN=any-made-up-text node service.mjs [PORT]
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';

const flags = {
  production: { 'new-checkout': false, 'dark-mode': true },
  staging: { 'new-checkout': true, 'dark-mode': true },
};
const services = { checkout: { status: 'degraded', since: '2026-03-02T09:14:00Z' }, search: { status: 'up' } };
const deployments = [
  { id: 3, service: 'checkout', environment: 'production', version: '2.4.1', state: 'failed' },
  { id: 2, service: 'search', environment: 'production', version: '1.9.0', state: 'live' },
  { id: 1, service: 'checkout', environment: 'staging', version: '2.4.1', state: 'live' },
];
const tickets = [];
const PAGE = 2;

function answer(method, url, body) {
  const [, collection, name] = url.pathname.split('/').map(decodeURIComponent);
  const one = (all) =>
    Object.hasOwn(all, name) ? [200, all[name]] : [404, { error: `Choose from: ${Object.keys(all).join(', ')}` }];
  if (method === 'GET' && collection === 'flags') return one(flags);
  if (method === 'GET' && collection === 'status') return name ? one(services) : [200, services];
  if (method === 'GET' && collection === 'deployments') return pageOfDeployments(url);
  if (method === 'POST' && collection === 'tickets') {
    tickets.push({ ...JSON.parse(body), id: tickets.length + 1 });
    return [201, tickets.at(-1)];
  }
  return [404, { error: 'There is no such operation.' }];
}

function pageOfDeployments({ searchParams: query }) {
  const found = deployments.filter((each) =>
    ['service', 'environment'].every((key) => [null, each[key]].includes(query.get(key))),
  );
  const page = Number(query.get('page') ?? 1);
  query.set('page', page + 1);
  const headers = page * PAGE < found.length ? { link: `</deployments?${query}>; rel="next"` } : {};
  return [200, found.slice((page - 1) * PAGE, page * PAGE), headers];
}

if (!process.env.SAMPLE_TOKEN) {
  console.error('Set SAMPLE_TOKEN to any text, here and where the client runs.');
  process.exit(2);
}
const server = createServer(async (request, response) => {
  const reply = (status, body, headers) =>
    response.writeHead(status, { 'content-type': 'application/json', ...headers }).end(JSON.stringify(body));
  if (request.headers.authorization !== `Bearer ${process.env.SAMPLE_TOKEN}`)
    return reply(401, { error: 'Wrong token.' });
  try {
    reply(...answer(request.method, new URL(request.url, 'http://localhost'), await text(request)));
  } catch (error) {
    reply(400, { error: error.message });
  }
});
server.listen(Number(process.argv[2] ?? 4010), '127.0.0.1', () =>
  console.log(`http://127.0.0.1:${server.address().port}`),
);
