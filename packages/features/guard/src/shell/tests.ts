import { look } from '@pawl/files';
import { assumeSet } from './parameters.ts';
import { locate } from './paths.ts';
import type { Shell } from './state.ts';

/**
 * Learns what it can from `test` or `[[ … ]]`. A script that tests a variable has thought about its being empty. And
 * a file that is there now will be there then, which settles `[ -f .env ] || cp .env.example .env`. One that is absent
 * proves nothing, because any earlier program may make it.
 */
export function runTest(shell: Shell, words: string[]): void {
  const { unknowns, hasRemoved } = shell.analysis;
  words.forEach((word, index) => {
    const name = unknowns.only(word)?.variable;
    if (name && /^-[nzde]$/.test(words[index - 1] ?? '')) assumeSet(shell, name);
  });
  const isNegated = words[0] === '!';
  const [operator = '', path, more] = words.slice(isNegated ? 1 : 0);
  if (!path || more !== undefined || hasRemoved || shell.remote || !/^-[efd]$/.test(operator)) return;
  const stats = look(locate(shell, path));
  if (stats?.isFile() ? operator !== '-d' : stats?.isDirectory() && operator !== '-f') shell.succeeded = !isNegated;
}
