import { expect, it } from 'vitest';
import { dispatch, EVENT_NAMES, on, sampleEvent } from './index.ts';

const call = sampleEvent('PreToolUse');
const replying = (...replies) =>
  dispatch(
    replies.map((reply) => on('PreToolUse', () => reply)),
    call,
  );

it('has no opinion when no handler has one', async () => {
  expect(await replying(undefined, {})).toEqual({ reply: {}, failures: [] });
});

it('puts deny over ask over allow, in any order', async () => {
  expect((await replying({ allow: 'a' }, { deny: 'd' }, { ask: 'q' })).reply).toEqual({ deny: 'd' });
  expect((await replying({ ask: 'q' }, undefined, { allow: 'a' })).reply).toEqual({ ask: 'q' });
  expect((await replying({ allow: 'a' }, undefined)).reply).toEqual({ allow: 'a' });
});

it("adds up texts in the handlers' order, however long each takes", async () => {
  const slow = new Promise((resolve) => setImmediate(resolve, { context: 'one', deny: 'first' }));
  const { reply } = await replying(slow, { context: 'two', deny: 'second' });
  expect(reply).toEqual({ context: 'one\ntwo', deny: 'first\nsecond' });
});

it('keeps the other replies when a handler throws, except an allow', async () => {
  const broken = on('PreToolUse', () => Promise.reject('not even an Error'));
  const { reply, failures } = await dispatch([broken, on('PreToolUse', () => ({ allow: 'a', context: 'c' }))], call);
  expect(reply).toEqual({ context: 'c' });
  expect(failures).toEqual([{ handler: broken, error: new Error('not even an Error') }]);
});

it.each([
  [[{ block: 'No' }], 'the client ignores "block" in a reply to PreToolUse'],
  [[{ deny: true }], '"deny" takes a text'],
  [['deny'], 'expected a reply'],
  [[{ input: { command: 'a' } }, { input: { command: 'b' } }], 'already replied with "input"'],
])('reports the unusable reply %j', async (replies, message) => {
  expect((await replying(...replies)).failures[0].error.message).toContain(message);
});

it('matches tools by name, by list and by pattern', async () => {
  const matchers = ['Bash', 'Bas', ['Read', 'Bash'], /^B/g, /^mcp__/];
  const handlers = matchers.map((tools, index) => on('PreToolUse', tools, () => ({ context: `${index}` })));
  expect((await dispatch(handlers, call)).reply.context).toBe('0\n2\n3');
  expect((await dispatch(handlers, call)).reply.context).toBe('0\n2\n3');
});

it('passes unknown events and fields through', async () => {
  const handler = on('SomethingNew', (event) => ({ context: event.novelty }));
  const { reply } = await dispatch([handler], { hook_event_name: 'SomethingNew', novelty: 'seen' });
  expect(reply).toEqual({ context: 'seen' });
});

it('builds a fresh sample of every event', () => {
  for (const name of EVENT_NAMES)
    expect(sampleEvent(name, { cwd: '/x' })).toMatchObject({ hook_event_name: name, cwd: '/x' });
  sampleEvent('PreToolUse').tool_input.command = 'changed';
  expect(sampleEvent('PreToolUse').tool_input.command).toBe('npm test');
});
