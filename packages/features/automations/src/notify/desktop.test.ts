import { expect, it } from 'vitest';
import { waysToShow, waysToSound } from './desktop.ts';

const TEXT = `'"; do shell script "x" $(x)`;

it('gives macOS the text as arguments, outside its script', () => {
  const [{ program, args }] = waysToShow({ title: '-e', message: TEXT }, 'darwin');
  expect([program, ...args.slice(-3)]).toEqual(['osascript', '--', '-e', TEXT]);
  expect(args.slice(0, -1).join()).not.toContain(TEXT);
});

it('gives Windows the text in variables, outside its script', () => {
  for (const [{ args, env }] of [waysToShow({ title: TEXT, message: TEXT }, 'win32'), waysToSound(TEXT, 'win32')]) {
    expect(args.join()).not.toContain(TEXT);
    expect(Object.values(env)).toContain(TEXT);
  }
});
