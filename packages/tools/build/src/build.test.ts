import { runClient } from '@pawl/rehearse';
import { pinnedClient, scratch, testBuild } from '@pawl/scratch';
import { describe, expect, it } from 'vitest';
import { readComponents } from './components.ts';
import { buildMarketplace } from './marketplace.ts';
import { hooksJson } from './registration.ts';
import { REPOSITORY } from './repository.ts';
import { stalePaths, writeTree } from './tree.ts';

const tree = await buildMarketplace();

it('gives the same bytes twice, with no path of the machine that built them', () => {
  expect(stalePaths(tree, testBuild())).toEqual([]);
  expect([...tree].filter(([, content]) => content.includes(REPOSITORY))).toEqual([]);
});

it('notices a changed, a missing and a left-over file', () => {
  const { home } = scratch();
  writeTree(tree, home.path);
  home.write({ 'plugins/pawl/LICENSE': 'changed', 'plugins/pawl/old.js': '' }).remove('plugins/pawl/README.md');
  expect(stalePaths(tree, home.path)).toEqual(['LICENSE', 'README.md', 'old.js'].map((name) => `plugins/pawl/${name}`));
});

it.each(['.', 'plugins/pawl'])("passes the client's strict validation of %s", async (folder) => {
  const where = { client: pinnedClient(), home: scratch().home.path, cwd: testBuild() };
  expect(await runClient(where, ['plugin', 'validate', folder, '--strict'])).toMatchObject({ exitCode: 0 });
});

it('passes on the licences of what it bundles', () => {
  expect(tree.get('plugins/pawl/THIRD-PARTY-NOTICES.md')).toMatch(/## @modelcontextprotocol\/sdk.*## unbash.*## zod/s);
});

it('registers exactly the events that have handlers, on both transports where they come with every call', () => {
  const features = [
    {
      hooks: [
        { event: 'PreToolUse', matcher: 'Bash' },
        { event: 'Stop', timeout: 900 },
      ],
    },
    { hooks: [{ event: 'PreToolUse', matcher: 'Read' }, { event: 'Stop' }] },
  ];
  expect(hooksJson({ name: 'x', features }).hooks).toEqual({
    PreToolUse: [
      { matcher: 'Bash|Read', hooks: ['mcp_tool', 'command'].map((type) => expect.objectContaining({ type })) },
    ],
    Stop: [{ hooks: [expect.objectContaining({ type: 'command', timeout: 900 })] }],
  });
});

describe('components', () => {
  const skill = (frontMatter) => ({ 'skills/tidy/SKILL.md': `---\n${frontMatter}\n---\nTidy up.\n` });
  const read = (files) => readComponents(scratch().folder('source', files).path);

  it('takes a skill saved on Windows, with the files beside it', () => {
    const clean = { ...skill('name: tidy\ndescription: Tidies'), 'skills/tidy/more.md': 'More\n' };
    const saved = Object.entries(clean).map(([path, text]) => [path, `\uFEFF${text.replaceAll('\n', '\r\n')}`]);
    expect(Object.fromEntries(read(Object.fromEntries(saved)))).toEqual(clean);
  });

  it.each([
    [
      skill('name: tidy\ndescription: Tidies\nallowed_tools: Bash'),
      'SKILL.md:4: allowed_tools: unknown key. Did you mean "allowed-tools"?',
    ],
    [skill('name: tidy'), 'SKILL.md:2: description: expected a text, but found nothing'],
    [skill('description: Tidies\nname: other'), 'SKILL.md:3: name: expected "tidy"'],
    [skill('name: tidy\ndescription: a: b'), 'SKILL.md:3:'],
    [{ 'skills/tidy/skill.txt': '' }, 'SKILL.md:1: expected this file'],
    [{ 'agents/a.md': '---\nname: a\ndescription: A\nmaxTurns: many\n---\nGo' }, 'a.md:4: maxTurns: expected a number'],
    [{ 'commands/c.md': '---\ndescription: C\nGo' }, 'c.md:1: expected a line of "---"'],
    [{ 'commands/c.md': '---js\n{ description: process.exit(9) }\n---\nGo' }, 'c.md:1: expected YAML front matter'],
  ])('fails the build with file and line, case %#', (files, message) => {
    expect(() => read(files)).toThrow(message);
  });
});
