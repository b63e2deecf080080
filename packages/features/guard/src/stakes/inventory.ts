// What exists nowhere but on this disk: the files that git does not have, less those that can be rebuilt.
import { basename, dirname, extname, join, relative } from 'node:path';
import { isInside, list, look } from '@pawl/files';
import { findRoot, type StatusEntry, status } from '@pawl/git';
import { isLocalState, isToolFolder, looksRebuildable } from '@pawl/git/rebuildable';
import type { FileState } from '../effects.ts';
import type { Scene } from '../scene.ts';
import type { Places } from './places.ts';

/** A file that could be lost, or a folder full of them that is looked into only if something reaches it. */
export interface Item extends Omit<StatusEntry, 'path' | 'state'> {
  /** Where it is now. */
  origin: string;
  /** The repository or, with no git, the project. Outside the project there is none. */
  root?: string;
  state: FileState;
}

export interface Inventory {
  items: Item[];
  /** By repository: its commit, and the committed files that are missing already. */
  repositories: Map<string, { head?: string; missing: string[] }>;
}

const MOST_PATHSPECS = 50;
const MANIFESTS = ['package.json', 'Cargo.toml', 'pyproject.toml', 'setup.py', 'pom.xml', 'build.gradle', 'go.mod'];

/** Takes stock of what lies at or under these paths. A path with a root is looked at as part of that repository. */
export async function takeInventory(
  scopes: { path: string; root?: string }[],
  scene: Scene,
  places: Places,
): Promise<Inventory> {
  const inventory: Inventory = { items: [], repositories: new Map() };
  const byRoot = new Map<string, Set<string>>();
  const whole = (origin: string, root?: string): void => {
    const isFolder = look(origin)?.isDirectory() ?? false;
    inventory.items.push({ origin, root, state: 'untracked', isFolder, staged: false, unstaged: true });
  };
  for (const { path, root: given } of scopes) {
    if (!look(path) && !given) continue;
    const place = places.of(path);
    const project = places.projects.find((each) => isInside(path, each));
    const root =
      given ?? (place === 'project' ? findRoot(places.projects.includes(path) ? path : dirname(path)) : undefined);
    if (root !== undefined)
      byRoot.set(root, (byRoot.get(root) ?? new Set()).add(isInside(path, root) ? relative(root, path) || '.' : '.'));
    else if (place !== 'scratch') whole(path, project);
    // A temporary folder can hold the project.
    else for (const inner of places.projects) if (isInside(inner, path)) scopes.push({ path: inner });
  }
  await Promise.all([...byRoot].map(([root, paths]) => addRepository(inventory, root, [...paths], scene)));
  inventory.items = inventory.items.filter((item) => !isRebuildable(item, scene));
  return inventory;
}

async function addRepository(inventory: Inventory, root: string, paths: string[], scene: Scene): Promise<void> {
  if (findRoot(root) !== root) return;
  const isNarrow =
    paths.length <= MOST_PATHSPECS && !paths.includes('.') && !paths.some((path) => /[\udc80-\udcff]/u.test(path));
  const { head, entries } = await status({ root, env: scene.env }, { paths: isNarrow ? paths : [] });
  const missing: string[] = [];
  inventory.repositories.set(root, { head, missing });
  // A build can strew thousands of ignored files about, so those go before any work is done on them.
  const isOutput = ({ path, state, isFolder }: StatusEntry): boolean =>
    state === 'ignored' && !isFolder && looksRebuildable(path, { ignored: true, folder: false });
  for (const { path, ...entry } of entries.filter((each) => !isOutput(each))) {
    const origin = join(root, path);
    const isGone = entry.state === 'tracked' && !look(origin);
    if (isGone) missing.push(path);
    // A folder of output can be rebuilt, but not a database or a .env that someone has put at the top of it.
    if (
      entry.state === 'ignored' &&
      entry.isFolder &&
      !isToolFolder(basename(path)) &&
      looksRebuildable(path, { ignored: true, folder: true })
    ) {
      const kept = list(origin).filter(({ name, isFolder }) => !isFolder && isLocalState(name));
      for (const { name } of kept)
        inventory.items.push({ ...entry, origin: join(origin, name), root, isFolder: false });
    }
    if (entry.state === 'tracked' && entry.isFolder) await addRepository(inventory, origin, ['.'], scene);
    else if (!isGone || entry.stagedBlob) inventory.items.push({ ...entry, origin, root });
  }
}

export function isRebuildable(
  { origin, root, state, isFolder }: Pick<Item, 'origin' | 'root' | 'state' | 'isFolder'>,
  scene: Scene,
): boolean {
  if (scene.matcher(scene.settings.rebuildable)(origin)) return true;
  if (state === 'tracked') return false;
  // Outside the project, a log may be all that there is of something.
  if (root === undefined) return /\/(node_modules|__pycache__)(\/|$)|\/\.DS_Store$/.test(origin);
  const path = relative(root, origin);
  if (looksRebuildable(path, { ignored: state === 'ignored', folder: isFolder })) return true;
  if (state === 'ignored') return !isFolder && isCompiled(origin);
  const output = /^(.*?)(?:^|\/)(dist|coverage|target|build|out)\//.exec(isFolder ? `${path}/` : path);
  // Where git could have been told to ignore it and was not, a folder named build or out is as likely to be source.
  if (!output || (/build|out/.test(output[2] as string) && look(join(root, '.git')))) return false;
  return MANIFESTS.some((name) => look(join(root, output[1] as string, name)));
}

/** A program with no extension, or JavaScript beside the TypeScript that it came from. */
function isCompiled(path: string): boolean {
  const extension = extname(basename(path));
  if (extension === '') return !basename(path).startsWith('.') && ((look(path)?.mode ?? 0) & 0o170100) === 0o100100;
  return extension === '.js' && ['.ts', '.tsx'].some((source) => look(path.slice(0, -3) + source));
}
