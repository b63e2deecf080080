import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { createGunzip } from 'node:zlib';

/** Serves a repository for cloning, over git's smart HTTP protocol on loopback. */
export async function serveRepository(path: string): Promise<{ url: string; close(): void }> {
  const server = createServer((request, response) => {
    const advertising = request.method === 'GET';
    const flags = advertising ? ['--stateless-rpc', '--advertise-refs'] : ['--stateless-rpc'];
    const git = spawn('git', ['upload-pack', ...flags, path], { stdio: ['pipe', 'pipe', 'ignore'] });
    response.setHeader('content-type', `application/x-git-upload-pack-${advertising ? 'advertisement' : 'result'}`);
    if (advertising) response.write('001e# service=git-upload-pack\n0000');
    (request.headers['content-encoding'] === 'gzip' ? request.pipe(createGunzip()) : request).pipe(git.stdin);
    git.stdout.pipe(response);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/pawl.git`,
    close: () => server.close().closeAllConnections(),
  };
}
