import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { bash, call, rehearse, say, subagent } from '@pawl/rehearse';
import { pinnedClient, scratch } from '@pawl/scratch';
import { buildSync } from 'esbuild';
import { describe, expect, it } from 'vitest';
import { PAYLOAD_LIMIT, sampleEvent } from './index.ts';

/** Bundles a hook as docs/sdk.md tells its reader to. */
function hookFile(code) {
  const outfile = scratch().home.at('hook.cjs');
  const stdin = {
    contents: `import { on, run } from './index.ts';\n${code}`,
    resolveDir: fileURLToPath(new URL('.', import.meta.url)),
  };
  buildSync({ stdin, outfile, bundle: true, platform: 'node' });
  return outfile;
}

describe('as a process', () => {
  const event = JSON.stringify(sampleEvent('PreToolUse'));
  const feed = (code, input = event) => spawnSync(process.execPath, [hookFile(code)], { input, encoding: 'utf8' });
  const denying = `run(on('PreToolUse', () => ({ deny: 'No' })))`;

  it('keeps stray output out of the reply', () => {
    const { stdout, stderr } = feed(`console.log('early');
      run(on('PreToolUse', () => { console.table([1]); process.stdout.write('raw'); return { deny: 'No' }; }))`);
    expect(JSON.parse(stdout).hookSpecificOutput.permissionDecision).toBe('deny');
    expect(stderr).toMatch(/early.*raw/s);
  });

  it.each([
    ['', 'it was empty'],
    ['{"hook_event', 'does not parse'],
    ['null', 'no "hook_event_name"'],
    ['[]', 'no "hook_event_name"'],
  ])('says what is wrong with the input %j, and does not block', (input, message) => {
    expect(feed(denying, input)).toMatchObject({ status: 1, stdout: '', stderr: expect.stringContaining(message) });
  });

  it('refuses an event past the limit', () => {
    expect(feed(denying, event + ' '.repeat(PAYLOAD_LIMIT))).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('32 MB'),
    });
  });

  it('reads an event that starts with a byte-order mark', () => {
    expect(feed(denying, `\uFEFF${event}\r\n`).stdout).toContain('"deny"');
  });

  it('is silent about an event that it has no handler for', () => {
    expect(feed(denying, '{"hook_event_name":"SomethingNew"}')).toMatchObject({ status: 0, stdout: '', stderr: '' });
  });

  it('reports a handler that throws, by exit code where the client shows no message', () => {
    const code = `const fail = () => { throw new Error('boom'); }; run(on('PreToolUse', fail), on('SessionEnd', fail))`;
    expect(JSON.parse(feed(code).stdout)).toEqual({ systemMessage: 'A PreToolUse hook failed: boom' });
    expect(feed(code, JSON.stringify(sampleEvent('SessionEnd')))).toMatchObject({ status: 1, stdout: '' });
  });

  it('reports a handler that never settles', () => {
    expect(feed(`run(on('PreToolUse', () => new Promise(() => {})))`)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('never'),
    });
  });

  it('delivers a long reply whole, and does not wait for a stray timer', () => {
    const { stdout } = feed(
      `run(on('PreToolUse', () => { setInterval(() => {}, 1000); return { context: 'é'.repeat(400000) }; }))`,
    );
    expect(JSON.parse(stdout).hookSpecificOutput.additionalContext).toHaveLength(400_000);
  });
});

describe('in the real client', () => {
  /** Rehearses with a hook for each of the events, which gives that reply once. */
  async function withReplies(replies, options = {}) {
    const { home, repository } = scratch();
    const file = hookFile(`import { existsSync, writeFileSync } from 'node:fs';
      run(...Object.entries(${JSON.stringify(replies)}).map(([name, reply]) => on(name, () => {
        if (existsSync(process.env.HOME + '/' + name)) return;
        writeFileSync(process.env.HOME + '/' + name, '');
        return reply;
      })))`);
    const hooks = Object.keys(replies).map((name) => [
      name,
      [{ hooks: [{ type: 'command', command: process.execPath, args: [file] }] }],
    ]);
    const project = repository({
      '.claude/settings.json': JSON.stringify({ hooks: Object.fromEntries(hooks) }),
      '.claude/skills/mark/SKILL.md': '---\ndescription: Marks\nallowed-tools: Bash\n---\nMark !`touch marked`\n',
    });
    const outcome = await rehearse({
      client: pinnedClient(),
      home: home.path,
      cwd: project.path,
      script: [bash('touch ran')],
      ...options,
    });
    return { ...outcome, project, told: outcome.told.join('\n'), shown: outcome.shown.join('\n') };
  }

  it.each(['deny', 'ask'])('%s stops a call, and the model is told why', async (kind) => {
    const { project, calls } = await withReplies({ PreToolUse: { [kind]: 'the-reason' } });
    expect(project.has('ran')).toBe(false);
    expect(calls[0].result).toContain('the-reason');
  });

  it.each([
    ['PreToolUse', { allow: 'Fine' }, true],
    ['PreToolUse', { context: 'No opinion' }, false],
    ['PermissionRequest', { allow: 'Fine' }, true],
    ['PermissionRequest', { deny: 'No' }, false],
  ])('where the user would be prompted, %s with %j runs the call: %s', async (event, reply, runs) => {
    expect((await withReplies({ [event]: reply }, { allow: [] })).project.has('ran')).toBe(runs);
  });

  it('rewrites input and output', async () => {
    const output = { stdout: 'rewritten', stderr: '', interrupted: false };
    const { project, calls } = await withReplies({
      PreToolUse: { input: { command: 'touch other' } },
      PostToolUse: { output },
    });
    expect([project.has('ran'), project.has('other'), calls[0].result]).toEqual([false, true, 'rewritten']);
  });

  const wholeTurn = { prompt: '/mark', script: [bash('true'), bash('false'), subagent('Look around', [say('Seen')])] };
  const inTurn = [
    'UserPromptSubmit',
    'UserPromptExpansion',
    'PreToolUse',
    'PostToolUse',
    'PostToolUseFailure',
    'PostToolBatch',
    'Stop',
  ];
  const each = (events, kind) => Object.fromEntries(events.map((event) => [event, { [kind]: `<${event}>` }]));

  it('gives context to the model', async () => {
    const events = [...inTurn, 'SessionStart', 'SubagentStart', 'SubagentStop'];
    const { told } = await withReplies(each(events, 'context'), wholeTurn);
    expect(events.filter((event) => !told.includes(`<${event}>`))).toEqual([]);
  });

  it('shows a message to the user and not to the model', async () => {
    const events = [...inTurn, 'PreSkillShellCommand'];
    const { told, shown } = await withReplies(each(events, 'message'), wholeTurn);
    expect(events.filter((event) => told.includes(`<${event}>`) || !shown.includes(`<${event}>`))).toEqual([]);
  });

  it('sends the agent back with a block', async () => {
    const events = ['PostToolUse', 'SubagentStop', 'Stop', 'TaskCreated', 'TaskCompleted'];
    const task = call('TaskCreate', { subject: 'A task', description: 'Do it' });
    const done = (taskId) => call('TaskUpdate', { taskId, status: 'completed' });
    const script = [...wholeTurn.script, task, task, done('1'), done('2')];
    const { told } = await withReplies(each(events, 'block'), {
      script,
      allow: ['Bash', 'Agent', 'TaskCreate', 'TaskUpdate'],
    });
    expect(events.filter((event) => !told.includes(`<${event}>`))).toEqual([]);
  });

  it.each([
    ['UserPromptSubmit', 'block', 0],
    ['UserPromptSubmit', 'stop', 0],
    ['UserPromptExpansion', 'block', 0],
    ['UserPromptExpansion', 'stop', 0],
    ['PreToolUse', 'stop', 1],
    ['PostToolUse', 'stop', 1],
    ['PostToolBatch', 'block', 1],
    ['PostToolBatch', 'stop', 1],
  ])('%s with %s ends the turn after %i requests to the model', async (event, kind, count) => {
    expect((await withReplies(each([event], kind), { prompt: '/mark' })).requests).toHaveLength(count);
  });

  it("stops a skill's inline shell", async () => {
    expect((await withReplies({ Stop: {} }, { prompt: '/mark' })).project.has('marked')).toBe(true);
    expect(
      (await withReplies({ PreSkillShellCommand: { deny: 'No' } }, { prompt: '/mark' })).project.has('marked'),
    ).toBe(false);
  });
});
