import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { scratch } from '@pawl/scratch';
import { expect, it } from 'vitest';
import { EVENT_NAMES } from './index.ts';

const require = createRequire(import.meta.url);
const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));

function compile(project) {
  const { status, stdout } = spawnSync(process.execPath, [require.resolve('typescript/bin/tsc'), '-p', project]);
  return { status, errors: stdout.toString() };
}

it('knows the same 35 events as the client', async () => {
  const { HOOK_EVENTS } = await import('@anthropic-ai/claude-agent-sdk');
  expect(EVENT_NAMES.toSorted()).toEqual(HOOK_EVENTS.toSorted());
  expect(EVENT_NAMES).toHaveLength(35);
});

it("agrees with the client's published types, and makes a wrong reply a compile error", () => {
  expect(compile(path('../type-tests'))).toEqual({ status: 0, errors: '' });
});

it('compiles every example in docs/sdk.md', () => {
  const page = readFileSync(path('../../../../docs/sdk.md'), 'utf8');
  const examples = [...page.matchAll(/```ts\n(.*?)```/gs)].map(([, code], index) => [`src/${index}.mts`, code]);
  const folder = scratch().folder('examples', {
    ...Object.fromEntries(examples),
    'tsconfig.json': JSON.stringify({
      extends: path('../../../../tsconfig.base.json'),
      compilerOptions: {
        typeRoots: [path('../../../../node_modules/@types')],
        paths: { '@pawl/hooks': [path('index.ts')], '@pawl/rehearse': [path('../../rehearse/src/index.ts')] },
      },
    }),
  });
  expect(examples.length).toBeGreaterThan(2);
  expect(compile(folder.path)).toEqual({ status: 0, errors: '' });
});
