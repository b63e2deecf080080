import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/**
 * A program that npm cannot install, by any of its names. Without it, `npm test` says what it leaves out. `.ci/run`
 * installs them all, and sets `PAWL_TEST_EVERYTHING` so that nothing can be left out there.
 */
export function systemProgram(...names: string[]): string | undefined {
  const path = names
    .flatMap((name) => (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, name)))
    .find(existsSync);
  if (!path && process.env.PAWL_TEST_EVERYTHING) throw new Error(`${names[0]} is not installed.`);
  if (!path) console.warn(`The tests that need ${names[0]} are left out, because it is not on PATH.`);
  return path;
}
