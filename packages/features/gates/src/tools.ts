import { delimiter, dirname, join } from 'node:path';
import type { Environment } from '@pawl/config';
import { attempt, follow, readText } from '@pawl/files';
import type { Preset } from './presets.ts';

const PACKAGES: Record<string, string> = {
  tsc: 'typescript',
  biome: '@biomejs/biome',
  markdownlint: 'markdownlint-cli',
};
const OWN = ['node_modules/.bin', '.venv/bin', 'venv/bin'];

/** Where a project keeps its own tools, from these folders upwards, nearest first. */
export function toolFolders(...starts: string[]): string[] {
  const above = (folder: string): string[] => (dirname(folder) === folder ? [] : [folder, ...above(dirname(folder))]);
  return [...new Set(starts.flatMap(above))]
    .flatMap((folder) => OWN.map((own) => join(folder, own)))
    .filter((path) => follow(path));
}

/**
 * A tool that the project declares counts too. If it has not been installed yet, the user should hear that it did not
 * run.
 */
export function isInUse({ program, fromNpm }: Preset, folders: string[], env: Environment): boolean {
  const declaration = `"${PACKAGES[program] ?? program}":`;
  const declares = (folder: string): boolean =>
    attempt(() => readText(join(folder, 'package.json')).split('ependencies"').slice(1).join().includes(declaration)) ??
    false;
  if (fromNpm && folders.some(declares)) return true;
  const places = [...toolFolders(...folders), ...(fromNpm ? [] : (env.PATH ?? '').split(delimiter))];
  return places.some((place) => place !== '' && follow(join(place, program))?.isFile());
}
