import { delimiter, dirname, join } from 'node:path';
import type { Environment } from '@pawl/config';
import { follow } from '@pawl/files';
import type { Preset } from './presets.ts';

const OWN = ['node_modules/.bin', '.venv/bin', 'venv/bin'];

/** Where a project keeps its own tools, from these folders upwards, nearest first. */
export function toolFolders(...starts: string[]): string[] {
  const above = (folder: string): string[] => (dirname(folder) === folder ? [] : [folder, ...above(dirname(folder))]);
  return [...new Set(starts.flatMap(above))]
    .flatMap((folder) => OWN.map((own) => join(folder, own)))
    .filter((path) => follow(path));
}

export function isInstalled({ program, fromNpm }: Preset, folders: string[], env: Environment): boolean {
  const places = [...toolFolders(...folders), ...(fromNpm ? [] : (env.PATH ?? '').split(delimiter))];
  return places.some((place) => place !== '' && follow(join(place, program))?.isFile());
}
