import { execFile } from 'node:child_process';
import { appendFileSync, statSync } from 'node:fs';
import { promisify } from 'node:util';
import { madeUpToken, scratch } from '@pawl/scratch';
import { expect, it } from 'vitest';
import { append, readJournal } from './index.ts';

const error = (message) => ({ type: 'error', feature: 'guard', event: 'Stop', message });
const MAY = new Date('2026-05-31T23:59:59Z');

async function messages(data, since) {
  const found = [];
  for await (const { message } of readJournal(data, 'hooks', since)) found.push(message);
  return found;
}

it('keeps one private file a month, with a format version on each record', async () => {
  const { home } = scratch();
  append(home.at('data'), 'hooks', error('june'), new Date('2026-06-01T00:00:00Z'));
  append(home.at('data'), 'hooks', error('may'), MAY);
  expect(JSON.parse(home.read('data/hooks/2026-05.jsonl'))).toEqual({ v: 1, at: MAY.toISOString(), ...error('may') });
  expect(statSync(home.at('data')).mode & 0o777).toBe(0o700);
  expect(await messages(home.at('data'))).toEqual(['may', 'june']);
  expect(await messages(home.at('data'), new Date('2026-06-01'))).toEqual(['june']);
});

it('reads nothing where nothing was written', async () => {
  expect(await messages(scratch().home.path)).toEqual([]);
});

it('skips a torn line and a later format, and loses nothing after them', async () => {
  const { home } = scratch();
  const file = home.at('hooks/2026-05.jsonl');
  append(home.path, 'hooks', error('one'), MAY);
  appendFileSync(file, '{"v":2,"at":"2026-05-01","message":"later"}\nnull\n{"v":1,"at":"20');
  append(home.path, 'hooks', error('two'), MAY);
  appendFileSync(file, `{"v":1,"at":"20${JSON.stringify({ v: 1, at: MAY, ...error('{"v":three') })}\n`);
  expect(await messages(home.path)).toEqual(['one', 'two', '{"v":three']);
});

it('redacts before it stores, even where a long text is cut', () => {
  const { home } = scratch();
  append(home.path, 'hooks', error(`psql postgres://app:hunter2@db/shop ${madeUpToken()}`), MAY);
  append(home.path, 'hooks', error(`${'a '.repeat(1990)}${madeUpToken()}`), MAY);
  expect(home.read('hooks/2026-05.jsonl')).not.toMatch(/hunter2|ghp_/);
  expect(home.read('hooks/2026-05.jsonl')).toContain('postgres://app:[redacted]@db/shop');
});

it('loses nothing when processes append at once', async () => {
  const { home } = scratch();
  const code = `import { append } from '${new URL('index.ts', import.meta.url)}';
    for (let n = 0; n < 300; n++) append(process.argv[1], 'hooks', { message: process.pid + ':' + n + ' '.repeat(3000) });`;
  const args = ['--import', 'tsx', '--input-type=module', '--eval', code, home.path];
  await Promise.all(Array.from({ length: 6 }, () => promisify(execFile)(process.execPath, args)));
  expect(new Set(await messages(home.path)).size).toBe(1800);
});
