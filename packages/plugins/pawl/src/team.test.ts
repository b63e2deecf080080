import { cpSync, symlinkSync } from 'node:fs';
import { call, rehearse, runClient } from '@pawl/rehearse';
import { drive, pinnedClient, scratch, serveRepository, testBuild } from '@pawl/scratch';
import { describe, expect, it } from 'vitest';

const STYLE = '# Style\n\nUse plain words.\n';
const API = '---\npaths:\n  - "src/api/**/*.{ts,tsx}"\n  - "*.proto"\n---\n\n# API\n\nVersion every route.\n';

function setUp(files = {}) {
  const { env, home, repository } = scratch();
  const project = repository({ 'src/api/a.ts': '', ...files });
  const rules = repository(
    { 'rules/style.md': STYLE, 'rules/back/api.md': API, 'README.md': 'About\n' },
    'code/standards',
  );
  const { cli } = drive(testBuild('plugins/pawl'), project.path, env);
  const sync = (...args) => cli('team', 'sync', ...args);
  const drift = async () =>
    JSON.parse((await sync('--check', '--json')).stdout).drift.map(({ subject, message }) => `${subject}: ${message}`);
  return {
    home,
    project,
    rules,
    repository,
    cli,
    sync,
    drift,
    client: { client: pinnedClient(), home: home.path, cwd: project.path },
  };
}

describe('team init', () => {
  it('writes settings, a CLAUDE.md and rules from what the project has, and the doctor finds nothing in them', async () => {
    const { project, cli } = setUp({
      Makefile: 'test:\n',
      'AGENTS.md': 'Ours\n',
      'pkg/a_test.go': '',
      'db/migrations/1_a.sql': '',
    });
    expect(
      await cli('team', 'init', '--marketplace', 'acme/pawl', '--ref', 'pawl--v1.0.0', '--plugins', 'pawl,pawl-db'),
    ).toMatchObject({ exitCode: 0 });
    expect(JSON.parse(project.read('.claude/settings.json'))).toEqual({
      extraKnownMarketplaces: { pawl: { source: { source: 'github', repo: 'acme/pawl', ref: 'pawl--v1.0.0' } } },
      enabledPlugins: { 'pawl@pawl': true, 'pawl-db@pawl': true },
    });
    expect(project.read('CLAUDE.md')).toBe('# app\n\n@AGENTS.md\n\n## Commands\n\n- test: `make test`\n');
    expect(project.read('.claude/rules/tests.md')).toContain('"**/*_test.go"');
    expect(project.read('.claude/rules/migrations.md')).toContain('"db/migrations/**"');
    expect(await cli('doctor', '--strict')).toMatchObject({ exitCode: 0 });
  });

  it('overwrites nothing, keeps the form of a file, and changes nothing the second time', async () => {
    const settings = '\uFEFF{\r\n\t"enabledPlugins": {\r\n\t\t"pawl@pawl": false\r\n\t}\r\n}\r\n';
    const { project, cli } = setUp({
      '.claude/settings.json': settings,
      '.claude/CLAUDE.md': 'Mine',
      'a.test.js': '',
      '.claude/rules/tests.md': 'Mine',
    });
    const init = (...more) => cli('team', 'init', '--marketplace', 'https://me:made-up@git.test/pawl.git', ...more);
    await init('--dry-run');
    expect(project.git('status', '--short')).toBe('');
    expect((await init()).stdout).toContain('enabledPlugins.pawl@pawl already had another value');
    expect(project.git('status', '--short')).toBe('M .claude/settings.json');
    expect(project.read('.claude/settings.json')).toMatch(
      /^\uFEFF\{\r\n.*"pawl@pawl": false,\r\n\t\t"pawl-team@pawl": true.*"https:\/\/git.test/s,
    );
    project.commit();
    await init();
    expect(project.git('status', '--short')).toBe('');
  });

  it.each([
    [{ '.claude/settings.json': '{\n"a": 1,\n}' }, [], 'settings.json:2: a trailing comma'],
    [{}, ['--plugins', 'db'], 'There is no plugin "db"'],
    [{}, ['--marketplace', 'nowhere'], '--marketplace takes'],
  ])('writes nothing with %j and %j', async (files, flags, message) => {
    const { project, cli } = setUp(files);
    expect((await cli('team', 'init', ...flags)).stderr).toContain(message);
    expect(project.git('status', '--short')).toBe('');
  });

  it('gives someone who clones the pinned plugins, in the real client', async () => {
    const { home, project, repository, cli, client, drift } = setUp();
    const published = repository(undefined, 'published');
    cpSync(testBuild(), published.path, { recursive: true });
    published.commit().git('tag', 'stable');
    published.git('rm', '-rq', 'plugins/pawl-team');
    const server = await serveRepository(published.commit().path);
    await cli('team', 'init', '--marketplace', server.url, '--ref', 'stable');
    home.write({ '.claude.json': JSON.stringify({ projects: { [project.path]: { hasTrustDialogAccepted: true } } }) });
    const { loaded } = await rehearse({ ...client, env: { CLAUDE_CODE_SYNC_PLUGIN_INSTALL: '1' } });
    expect(loaded.plugins.map(({ name }) => name)).toEqual(expect.arrayContaining(['pawl', 'pawl-team']));
    expect([await drift(), JSON.parse((await cli('status', '--json')).stdout).warning]).toEqual([[], undefined]);

    // The pin moves, and the steps in the message bring this machine along.
    published.git('tag', 'next', 'stable');
    project
      .write({ '.claude/settings.json': project.read('.claude/settings.json').replace('stable', 'next') })
      .commit();
    const steps = (await drift()).flatMap((message) =>
      [...message.matchAll(/claude (plugin [^,]+)/g)].map(([, step]) => step),
    );
    for (const step of new Set(steps))
      expect(await runClient({ ...client, cwd: home.path }, step.split(' '))).toMatchObject({ exitCode: 0 });
    server.close();
    expect([steps.length, project.git('status', '--short')]).toEqual([4, '']);
    expect(await drift()).toEqual([]);
    project.write({ '.claude/pawl.yml': 'team:\n  versions: { pawl: 9.0.0 }\n' });
    expect(await drift()).toEqual([expect.stringMatching(/^pawl@pawl: \S+ is installed, and the team has 9.0.0/)]);
  });
});

describe('team sync', () => {
  it('copies a tagged version for each tool, and the client loads a scoped rule only for its files', async () => {
    const { project, rules, sync, client } = setUp({
      'AGENTS.md': '# Ours\r\n',
      'CLAUDE.md': '# App\n',
      '.claude/rules/own.md': 'Our own.\n',
    });
    rules.git('tag', 'v1');
    const server = await serveRepository(rules.commit({ 'rules/style.md': 'Later\n' }).path);
    expect(await sync('--from', server.url, '--ref', 'v1', '--agents-md', '--cursor')).toMatchObject({ exitCode: 0 });
    expect([project.read('.claude/rules/style.md'), project.read('.claude/rules/back/api.md')]).toEqual([STYLE, API]);
    expect(project.read('.cursor/rules/back/api.mdc')).toBe(
      '---\ndescription: API\nglobs: src/api/**/*.ts,src/api/**/*.tsx,**/*.proto\nalwaysApply: false\n---\n\n# API\n\nVersion every route.\n',
    );
    expect(project.read('.cursor/rules/style.mdc')).toContain('alwaysApply: true');
    expect(project.read('AGENTS.md')).toMatch(
      /^# Ours\r\n\r\n<!--.*Applies only to files that match `src\/api.*### API\r\n.*Our own/s,
    );
    expect(await sync('--check')).toMatchObject({ exitCode: 0, stdout: 'No drift.\n' });
    server.close();
    const { told } = await rehearse({ ...client, script: [call('Read', { file_path: project.at('src/api/a.ts') })] });
    expect(told.map((text) => [text.includes('Use plain words'), text.includes('Version every route')])).toEqual([
      [true, false],
      [false, true],
    ]);
  });

  it("reads Cursor's form and a file saved on Windows", async () => {
    const { project, rules, sync } = setUp();
    rules.write({
      'rules/ui.mdc': Buffer.from('\uFEFF---\r\nglobs: *.css, src/{a,b}/**\r\n---\r\nNo inline styles.\r\n', 'utf16le'),
    });
    await sync('../standards');
    expect(project.read('.claude/rules/ui.md')).toBe(
      '---\npaths:\n  - "*.css"\n  - "src/{a,b}/**"\n---\n\nNo inline styles.\n',
    );
  });

  it('reports, and then follows, what the source has changed and removed', async () => {
    const { project, rules, sync, drift } = setUp();
    await sync('../standards');
    project.write({ '.claude/rules/style.md': STYLE.replaceAll('\n', '\r\n') }).commit();
    rules.write({ 'rules/style.md': 'New\n', 'rules/security.md': 'More\n' }).remove('rules/back');
    expect((await drift()).join('\n')).toMatch(
      /security.md: is missing.*style.md: is behind.*api.md: is no longer wanted/s,
    );
    await sync('--dry-run');
    expect(project.git('status', '--short')).toBe('');
    await sync();
    expect([project.read('.claude/rules/style.md'), project.has('.claude/rules/back/api.md'), await drift()]).toEqual([
      'New\r\n',
      false,
      [],
    ]);
  });

  it('never loses a local edit, and with --force it can be undone', async () => {
    const { project, rules, sync, cli, drift } = setUp({ '.claude/rules/style.md': 'Here before\n' });
    await sync('../standards', '--agents-md');
    const edits = {
      '.claude/rules/back/api.md': 'Mine\n',
      'AGENTS.md': project.read('AGENTS.md').replace('plain', 'short'),
      '.claude/rules/style.md': 'Here before\n',
    };
    const isKept = () =>
      Object.entries(edits).every(([path, text]) => project.has(path) && project.read(path) === text);
    project.write(edits);
    rules.remove('rules/back');
    expect([(await sync()).exitCode, isKept(), (await drift()).length]).toEqual([1, true, 3]);
    const { snapshot } = JSON.parse((await sync('--force', '--json')).stdout);
    expect([isKept(), await drift()]).toEqual([false, []]);
    await cli('undo', snapshot, '--yes');
    expect([(await sync()).exitCode, isKept()]).toEqual([1, true]);
  });

  it('changes nothing for a source that is wrong, and takes no link or stray path', async () => {
    const { home, project, rules, sync } = setUp({
      'notes.md': '',
      '.claude/pawl-team.lock.json': '{"v":1,"files":{".claude/rules/../../notes.md":"x"}}',
    });
    symlinkSync(home.at('.gitconfig'), rules.at('rules/leak.md'));
    for (const args of [
      ['../gone'],
      ['../standards', '--ref', 'v9'],
      ['../standards', '--path', 'gone'],
      ['../standards', '--path', '..'],
    ]) {
      expect(await sync(...args)).toMatchObject({
        exitCode: 1,
        stderr: expect.stringMatching(/no folder|Could not get v9|no rule/),
      });
    }
    expect(project.git('status', '--short')).toBe('');
    await sync('../standards', '--force');
    expect([project.has('notes.md'), project.has('.claude/rules/leak.md')]).toEqual([true, false]);
  });

  it("never takes the project's own rules for copies, and writes through no link", async () => {
    const { project, sync } = setUp({ '.claude/rules/own.md': 'Mine\n', 'original.md': 'Mine too\n' });
    symlinkSync('../../original.md', project.at('.claude/rules/style.md'));
    for (const source of ['.', '.claude', '.claude/rules'])
      expect((await sync(source)).stderr).toContain('cannot be their source');
    expect((await sync('../standards', '--force')).stderr).toContain('style.md is a link');
    expect([project.read('.claude/rules/own.md'), project.read('original.md')]).toEqual(['Mine\n', 'Mine too\n']);
  });

  it.each([
    [
      'description: For releases\nglobs:\nalwaysApply: false',
      'globs:\nalwaysApply: false',
      /^Follow this only where it applies: For releases/,
    ],
    ['paths: []\nglobs: *.ts', 'globs: **/*.ts\n', /^---\npaths:\n {2}- "\*.ts"/],
    ['applyTo: "docs/v1.2"', 'globs: docs/v1.2,docs/v1.2/**\n', /^---\npaths:/],
    ['globs: "*.ts"\nalwaysApply: true', 'alwaysApply: true', /^Text/],
  ])('translates %j, and takes it out again', async (head, cursor, claude) => {
    const { project, sync } = setUp({ 'team/a.mdc': `---\n${head}\n---\nText <!-- pawl team sync: end -->\n` });
    expect((await sync('team', '--cursor', '--agents-md')).stdout).toContain('each rule twice');
    expect(project.read('.cursor/rules/a.mdc')).toContain(cursor);
    expect(project.read('.claude/rules/a.md')).toMatch(claude);
    await sync('--no-cursor', '--no-agents-md');
    expect(['.cursor/rules/a.mdc', 'AGENTS.md', '.claude/rules/a.md'].map(project.has)).toEqual([false, false, true]);
  });

  it("reports personal settings that weaken the team's, and not those that are stricter or lose anyway", async () => {
    const team = { enabledPlugins: { 'pawl@pawl': true }, sandbox: { enabled: true } };
    const { home, project, sync, drift } = setUp({
      '.claude/settings.json': JSON.stringify(team),
      '.claude/pawl.yml':
        'guard:\n  rules: { git.push-protected: ask }\ngates:\n  checks:\n    lint: { command: make lint }\n',
    });
    home.write({
      '.claude/settings.json': '{"enabledPlugins":{"pawl@pawl":false},"permissions":{"allow":["Bash(ls)"]}}',
    });
    project.write({ '.claude/pawl.local.yml': 'guard:\n  rules: { git.push-protected: deny }\n' });
    expect(await sync('--check')).toMatchObject({
      exitCode: 0,
      stdout: expect.stringContaining('Not checked: installed plugins'),
    });
    project.write({
      '.claude/settings.local.json': JSON.stringify({
        disableAllHooks: true,
        enabledPlugins: { 'pawl@pawl': false },
        sandbox: { enabled: false },
        permissions: { defaultMode: 'bypassPermissions' },
      }),
      '.claude/pawl.local.yml':
        'guard:\n  rules: { git.push-protected: off }\ngates:\n  checks:\n    lint: { command: "true" }\n',
    });
    expect(await drift()).toEqual(
      [
        'disableAllHooks',
        'pawl@pawl off',
        'bypassPermissions',
        'sandbox',
        'local.yml: guard.rules.git.push-protected is off',
        'lint.command',
      ].map((text) => expect.stringContaining(text)),
    );
  });
});
