import { join, relative } from 'node:path';
import picomatch from 'picomatch';
import { isInside } from './paths.ts';

/**
 * Compiles globs from the config into a test of absolute paths. As in `.gitignore`, one with no slash matches at any
 * depth, and a folder stands for all that is in it. `~/` and `/` start from the home folder and the root.
 */
export function pathMatcher(globs: string[], project: string, home: string): (path: string) => boolean {
  const tests = globs.map((glob) => {
    const bare = glob.replace(/\/+$/, '');
    const base = bare.startsWith('~/') ? home : bare.startsWith('/') ? '/' : project;
    const rest = bare.includes('/') ? bare.replace(/^[~.]?\//, '') : `**/${bare}`;
    const matches = picomatch([rest, `${rest}/**`], { dot: true });
    return (path: string): boolean =>
      (isInside(path, base) && matches(relative(base, path))) || (base === '/' && isInside(path, join(project, rest)));
  });
  return (path) => tests.some((test) => test(path));
}
