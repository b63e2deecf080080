// Runs the examples of docs/sdk.md as they are written. `types.test.ts` compiles them.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { pinnedClient, scratch } from '@pawl/scratch';
import { buildSync } from 'esbuild';
import { expect, it } from 'vitest';
import { sampleEvent } from './index.ts';

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));
const page = readFileSync(path('../../../../docs/sdk.md'), 'utf8');
const blocks = (language) =>
  [...page.matchAll(new RegExp(`\`\`\`${language}\n(.*?)\`\`\``, 'gs'))].map(([, code]) => code);
const [first, several, inProcess, rehearsal, ...others] = blocks('ts');

function bundle(contents, outfile) {
  const alias = { '@pawl/hooks': path('index.ts'), '@pawl/rehearse': path('../../rehearse/src/index.ts') };
  buildSync({
    stdin: { contents, loader: 'ts', resolveDir: path('.') },
    alias,
    outfile,
    bundle: true,
    platform: 'node',
    format: outfile.endsWith('.mjs') ? 'esm' : 'cjs',
  });
  return (event) =>
    execFileSync(process.execPath, [outfile], { input: JSON.stringify(event), encoding: 'utf8', stdio: 'pipe' });
}

it('leaves no example out', () => {
  expect(others).toEqual([]);
});

it('runs the first hook, with its settings, under the rehearsal that is shown', () => {
  const { home, folder } = scratch();
  const project = folder('app', { '.claude/settings.json': blocks('json')[0] });
  const places = { claude: pinnedClient(), '/tmp/scratch/home': home.path, '/tmp/scratch/project': project.path };
  const rehearse = bundle(
    rehearsal.replace(/'([^']+)'/g, (text, name) => JSON.stringify(places[name]) ?? text),
    home.at('rehearse.mjs'),
  );
  expect(rehearse).toThrow('AssertionError');
  bundle(first, project.at('.claude/hooks/no-publish.cjs'));
  expect(rehearse).not.toThrow();
});

it('runs each of the several handlers', () => {
  const replyTo = bundle(several, scratch().home.at('hook.cjs'));
  expect(replyTo(sampleEvent('PreToolUse', { tool_name: 'mcp__billing__refund' }))).toContain('"ask"');
  expect(replyTo(sampleEvent('PostToolUse', { tool_name: 'Edit', tool_input: { file_path: 'a.proto' } }))).toContain(
    'make proto',
  );
  expect(replyTo(sampleEvent('Stop', { last_assistant_message: '' }))).toContain('"block"');
});

it('runs the test in process', () => {
  expect(bundle(inProcess, scratch().home.at('test.mjs'))).not.toThrow();
});
