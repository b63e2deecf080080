import { delimiter, dirname, join } from 'node:path';
import { follow } from '@pawl/files';

const OWN = ['node_modules/.bin', '.venv/bin', 'venv/bin'];

/** Where a project keeps its own tools, from these folders upwards, nearest first. */
export function toolFolders(...starts: string[]): string[] {
  const above = (folder: string): string[] => (dirname(folder) === folder ? [] : [folder, ...above(dirname(folder))]);
  return [...new Set(starts.flatMap(above))]
    .flatMap((folder) => OWN.map((own) => join(folder, own)))
    .filter((path) => follow(path));
}

/** The path of a program: among the project's own tools for these folders, or else on this PATH. */
export function findProgram(name: string, path: string | undefined, ...folders: string[]): string | undefined {
  const names = process.platform === 'win32' ? [`${name}.exe`, name] : [name];
  return [...toolFolders(...folders), ...(path ?? '').split(delimiter).filter(Boolean)]
    .flatMap((folder) => names.map((each) => join(folder, each)))
    .find((file) => follow(file)?.isFile());
}
