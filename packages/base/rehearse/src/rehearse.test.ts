import { pinnedClient, scratch } from '@pawl/scratch';
import { expect, it, vi } from 'vitest';
import { bash, pause, rehearse, say, subagent, together } from './index.ts';

function stage() {
  const { home, folder } = scratch();
  return { client: pinnedClient(), home: home.path, cwd: folder('app').path };
}

it('plays a script, and reports each call and what the model was told', async () => {
  const script = [
    bash('echo one'),
    together(bash('echo two'), bash('exit 3')),
    subagent('Help', [bash('echo four'), say('five')]),
  ];
  const { calls, told } = await rehearse({ ...stage(), prompt: '--not a flag', script });
  expect(told[0]).toContain('--not a flag');
  expect(calls.map(({ result, failed }) => [result, failed])).toEqual([
    ['one', false],
    ['two', false],
    ['Exit code 3', true],
    [expect.stringContaining('five'), false],
    ['four', false],
  ]);
});

it("gives the client none of this process's environment", async () => {
  vi.stubEnv('OUTER_SECRET', 'leaked');
  const where = stage();
  const { calls } = await rehearse({ ...where, script: [bash('env')] });
  expect(calls[0].result).toContain(`HOME=${where.home}`);
  expect(calls[0].result).not.toContain('leaked');
});

it('passes on what a pause throws', async () => {
  await expect(rehearse({ ...stage(), script: [pause(() => Promise.reject(new Error('boom')))] })).rejects.toThrow(
    'boom',
  );
});

it('says why a client did not finish', async () => {
  await expect(rehearse({ ...stage(), flags: ['--no-such-flag'] })).rejects.toThrow(/exited with 1.*no-such-flag/s);
});
