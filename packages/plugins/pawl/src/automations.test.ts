// Each switch but `notify`, through the built plugin.
import { chmodSync } from 'node:fs';
import { bash, call, rehearse } from '@pawl/rehearse';
import { drive, linkPackages, madeUpToken, pinnedClient, scratch, systemProgram, testBuild } from '@pawl/scratch';
import { describe, expect, it } from 'vitest';

const PLUGIN = testBuild('plugins/pawl');

/** rustup looks for its toolchains under HOME, which here is a scratch one. */
const RUSTUP_HOME = process.env.RUSTUP_HOME ?? `${systemProgram('rustfmt')?.split('/.cargo/')[0]}/.rustup`;

function setUp(automations, files = {}, more = {}) {
  const { home, env, repository } = scratch();
  const project = repository({
    '.gitignore': 'node_modules\n*.log\n',
    'a.txt': 'one\n',
    '.claude/pawl.yml': JSON.stringify({ automations, ...more }),
    ...files,
  });
  const pawl = drive(PLUGIN, project.path, { ...env, RUSTUP_HOME });
  return {
    home,
    project,
    pawl,
    write(name, content) {
      project.write({ [name]: content });
      return pawl.hook('PostToolUse', {
        tool_name: 'Write',
        tool_input: { file_path: project.at(name), content },
        duration_ms: 4,
      });
    },
    client: (options) =>
      rehearse({ client: pinnedClient(), home: home.path, cwd: project.path, plugins: [PLUGIN], ...options }),
    json: async (...args) => JSON.parse((await pawl.cli(...args, '--json')).stdout),
    opening: async (source = 'startup') => (await pawl.hook('SessionStart', { source })).context,
  };
}

it('does nothing while off', async () => {
  const { home, project, write, opening } = setUp({
    enabled: false,
    format: { command: 'rm' },
    audit: true,
    backup: { commit: true },
    context: true,
  });
  expect([await write('a.txt', 'two\n'), await opening()]).toEqual([{}, undefined]);
  expect([project.git('status', '--short'), home.has('.claude/pawl/audit')]).toEqual(['M a.txt', false]);
});

describe('format', () => {
  it("uses the project's Biome or Prettier, file by file, in the real client", async () => {
    const { project, client } = setUp(
      { format: true },
      {
        'biome.json': '{"javascript":{"formatter":{"quoteStyle":"single"}}}',
        '.prettierrc': '{}',
        '.prettierignore': 'raw.md\n',
      },
    );
    linkPackages(project, import.meta.url, ['@biomejs/biome', 'prettier']);
    const files = { '$(touch x).ts': 'export const a="b"', 'doc.md': '*  item', 'raw.md': '*  item' };
    const { told } = await client({
      script: Object.entries(files).map(([name, content]) => call('Write', { file_path: project.at(name), content })),
    });
    expect(Object.keys(files).map(project.read)).toEqual(["export const a = 'b';\n", '- item\n', '*  item']);
    expect([told[1].includes('likely a formatter'), project.has('x')]).toEqual([true, false]);
  });

  for (const [program, marks, name, before, after] of [
    ['black', { 'pyproject.toml': '[tool.black]\n[tool.ruff]\n' }, 'a.py', "x='a'", 'x = "a"\n'],
    ['gofmt', { 'go.mod': 'module m\n' }, 'a.go', 'package m\nvar  x=1', 'package m\n\nvar x = 1\n'],
    [
      'rustfmt',
      { 'Cargo.toml': '[package]\nedition = "2021"\n', 'other.rs': 'fn  b(){}' },
      'lib.rs',
      'mod other;async fn a(){}',
      'mod other;\nasync fn a() {}\n',
    ],
  ])
    it.runIf(systemProgram(program))(`uses ${program}, on that file alone`, async () => {
      const { project, write } = setUp({ format: true }, marks);
      expect(await write(name, before)).toEqual({});
      expect([project.read(name), project.git('status', '--short')]).toEqual([after, `?? ${name}`]);
      expect((await write(name, 'broken ((')).context).toContain(`${program} could not format ${name}`);
      expect(project.read(name)).toBe('broken ((');
    });

  it("finds Ruff in the project's environment, and says once when it is missing", async () => {
    const { project, write } = setUp({ format: true }, { 'ruff.toml': '' });
    project.write({ '.venv/bin/ruff': '#!/bin/sh\nexit 127\n' });
    chmodSync(project.at('.venv/bin/ruff'), 0o755);
    expect([(await write('a.py', 'x')).message, await write('a.py', 'y')]).toEqual([
      expect.stringContaining('could not format with ruff'),
      {},
    ]);
    project.write({ '.venv/bin/ruff': '#!/bin/sh\necho "$1" > "$5"\n' });
    await write('a.py', 'x');
    expect(project.read('a.py')).toBe('format\n');
  });

  it('runs a given command on the chosen files, before they are checked and committed', async () => {
    const gates = { checks: { lint: { command: '! grep BAD ${FILES}', when: 'edit' } } };
    const { project, write } = setUp(
      { format: { command: 'sed -i s/BAD/good/', files: '*.txt' }, backup: { commit: true } },
      {},
      { gates },
    );
    expect(await write("-it's; new.txt", 'BAD\n')).toEqual({});
    expect(project.git('show', "HEAD:-it's; new.txt")).toBe('good');
    expect((await write('b.md', 'BAD\n')).decision).toBe('block');
  });
});

describe('the audit trail', () => {
  it.each([[[]], [['--strict-mcp-config']]])(
    'has each call once, with its outcome and duration, redacted (flags: %j)',
    async (flags) => {
      const { project, client, json, pawl } = setUp({ audit: true });
      await client({
        flags,
        script: [
          bash(`true ${madeUpToken()}`),
          bash('false'),
          call('Write', { file_path: project.at('b.txt'), content: 'private' }),
        ],
      });
      const milliseconds = expect.any(Number);
      expect((await json('log')).records).toMatchObject([
        { tool: 'Bash', input: 'true [redacted GitHub token]', outcome: 'ok', milliseconds },
        { input: 'false', outcome: 'failed', milliseconds },
        { tool: 'Write', input: project.at('b.txt'), outcome: 'ok' },
      ]);
      expect((await pawl.cli('log', '--tool', 'bash', '--limit', '1')).stdout).toMatch(
        /^\S+ \S+ {2}ran {3}false {2}\(failed, \d+ ms\)\n$/,
      );
    },
  );

  it.each([
    ['commands', ['ls']],
    ['files', [expect.stringContaining('b.txt')]],
    ['tools', [expect.any(String), 'ls', '{"id":7,"apiKey":[redacted],"body":"[300 characters]"}']],
  ])('can be of %s', async (kind, inputs) => {
    const { pawl, write, json } = setUp({ audit: { [kind]: true } });
    await write('b.txt', 'x');
    await pawl.hook('PostToolUse', { tool_name: 'Bash', tool_input: { command: 'ls' } });
    await pawl.hook('PostToolUse', {
      tool_name: 'mcp__notes__save',
      tool_input: { id: 7, apiKey: 'k', body: 'x'.repeat(300) },
    });
    expect((await json('log')).records.map(({ input }) => input)).toEqual(inputs);
  });
});

describe('backup', () => {
  it('keeps each version for undo, which still prefers what the guard saved', async () => {
    const { project, pawl, write, json } = setUp({ backup: true });
    await write('a.txt', 'two\n');
    await write('a.txt', 'three\n');
    const { snapshots } = await json('undo', '--list');
    expect(snapshots).toMatchObject([{ command: 'Write a.txt', backup: true }, { backup: true }]);
    await pawl.bash('git reset --hard');
    project.git('reset', '--hard');
    await write('b.txt', 'later\n');
    await pawl.cli('undo', '--yes');
    expect(project.read('a.txt')).toBe('three\n');
    await pawl.cli('undo', snapshots[1].id, '--yes');
    expect(project.read('a.txt')).toBe('two\n');
  });

  it.each([
    ['stage', ['A  *.txt', 'M  a.txt', 'MM mine.txt', 'A  new.txt'], '1'],
    ['commit', ['MM mine.txt'], '4'],
  ])("can %s a file alone, leaving the user's staging as it was", async (kind, status, commits) => {
    const { project, write } = setUp({ backup: { [kind]: true } }, { 'mine.txt': 'first\n' });
    project.write({ 'mine.txt': 'staged\n' }).git('add', 'mine.txt');
    project.write({ 'mine.txt': 'not staged\n' });
    const replies = await Promise.all(['a.txt', 'new.txt', '*.txt', 'ignored.log'].map((name) => write(name, 'new\n')));
    expect(replies).toEqual([{}, {}, {}, {}]);
    expect(project.git('status', '--short').split('\n')).toEqual(status);
    expect([project.git('show', ':mine.txt'), project.git('rev-list', '--count', 'HEAD')]).toEqual(['staged', commits]);
  });

  it('saves what the user had staged of the same file, before staging over it', async () => {
    const { project, pawl, write, json } = setUp({ backup: { stage: true } });
    project.write({ 'a.txt': 'only in the index\n' }).git('add', 'a.txt');
    for (const text of ['two\n', 'three\n']) await write('a.txt', text);
    expect((await json('undo', '--list')).snapshots).toHaveLength(1);
    await pawl.cli('undo', '--yes');
    expect(project.read('a.txt.staged')).toBe('only in the index\n');
  });

  it("commits no secret, nothing in a merge, and nothing that the user's hook refuses", async () => {
    const { project, write } = setUp({ backup: { commit: true } });
    expect((await write('.env', 'A=b\n')).message).toContain('holds a secret');
    project.write({ '.git/hooks/pre-commit': '#!/bin/sh\necho not today >&2; exit 1\n' });
    chmodSync(project.at('.git/hooks/pre-commit'), 0o755);
    expect((await write('b.txt', 'x\n')).message).toContain('not today');
    project.write({ '.git/MERGE_HEAD': project.git('rev-parse', 'HEAD') });
    expect((await write('c.txt', 'x\n')).message).toContain('under way');
    expect(project.git('status', '--short')).toBe('?? .env\n?? b.txt\n?? c.txt');
  });
});

describe('context', () => {
  it('gives the branch, commits, changes and chosen files within the budget, and no secret', async () => {
    const files = {
      'docs/long.md': 'A line.\n'.repeat(5000),
      'docs/short.md': Buffer.from('\uFEFFShort\r\n', 'utf16le'),
      '.env': 'KEY=private\n',
    };
    const { project, opening } = setUp(
      { context: { git: true, files: ['docs/*.md', '.env', 'gone.md'], budget: 600 } },
      files,
    );
    project.write({ 'a.txt': 'two\n' });
    const text = await opening();
    expect(text).toMatch(
      /^Branch: main\nRecent commits:\n\w+ First commit\n\nChanged files:\nM a.txt\n\ndocs\/long.md:\n(A line.\n)+\[cut\]\n\ndocs\/short.md:\nShort\n/,
    );
    expect(text).toMatch(/\.env is left out: it holds secrets.\n\ngone.md is left out/);
    expect(text.length).toSatisfy((length) => length > 550 && length <= 600);
  });

  it('gives open tasks and failing checks back after the real client compacts', async () => {
    const { client } = setUp(
      { context: { compaction: true } },
      {},
      { gates: { checks: { lint: { command: '! grep -n BAD *.txt' } } } },
    );
    const start = call('mcp__plugin_pawl_pawl__start_task', { description: 'Round the total', type: 'fix' });
    const flags = ['--resume', (await client({ script: [start, bash('echo BAD > b.txt')] })).sessionId];
    await client({ flags, prompt: '/compact' });
    const { requests } = await client({ flags });
    expect(JSON.stringify(requests[0].messages)).toMatch(
      /still open.*task-\w+: Round the total.*failed when last run: lint.*b\.txt:1/,
    );
  });
});

describe('the active work item', () => {
  const work_item = { glob: 'stories/*.md', headings: ['Goal', '## Acceptance criteria'] };
  const guard = { require: { work_item: true, commands: 'git commit' } };

  it('must have its headings before the guard lets a commit through, and opens the next session', async () => {
    const { project, pawl, write, opening } = setUp(
      { work_item },
      { 'stories/old.md': '# Goal\n# Acceptance criteria\n' },
      { guard },
    );
    expect((await pawl.bash('git commit -m x')).reason).toContain(
      'needs a work item: a story or ticket in stories/*.md',
    );
    expect((await write('stories/7.md', 'Goal\n====\n```\n# Acceptance criteria\n```\n')).reason).toContain(
      'lacks: ## Acceptance criteria.',
    );
    expect((await pawl.bash('git commit -m x')).decision).toBe('deny');
    project.write({ 'stories/7.md': '\uFEFF# 1. Goal\r\n### **Acceptance Criteria:**\r\nTotals round.\r\n' });
    expect([await write('notes.md', 'x'), await pawl.bash('git commit -m x')]).toEqual([{}, {}]);
    expect(await opening()).toMatch(/^The active work item is stories\/7.md.\n.*Totals round.$/s);
    expect((await pawl.hook('SubagentStart', { agent_id: 'a' })).context).toContain('stories/7.md');
  });

  it('may be written by a shell command', async () => {
    const { client } = setUp({ work_item }, { 'stories/old.md': '' });
    const { told } = await client({ script: [bash('echo "# Goal" > "stories/the cart.md"')] });
    expect(told[1]).toContain('stories/the cart.md is the active work item');
  });
});
