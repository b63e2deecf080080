import { type Checkpoint, type Copy, copyOf, idOf, type Tree, textOf } from '@pawl/git';
import { takesFiles } from '@pawl/shell/placeholder';
import { keyOf, recall, remember } from './cache.ts';
import { execute, type Run } from './execute.ts';
import type { Job, Site } from './jobs.ts';

/** The project at some moment. */
export interface State extends Pick<Checkpoint, 'head' | 'at'> {
  tree: Tree;
}

const SOURCE = /\.([cm]?[jt]sx?|pyi?|go|rs|vue|svelte)$/;

/** Runs jobs on earlier states of the project, in copies that the jobs share and that go when it is closed. */
export class Past {
  readonly #copies = new Map<string, Promise<Copy>>();
  readonly #texts = new Map<string | undefined, Promise<string[] | undefined>>();
  readonly #site: Site;
  readonly #data: string;

  /** Source files that git ignores. They are in no tree, but a result depends on them. */
  readonly generated: unknown;
  readonly #today: Tree;

  constructor(site: Site, data: string, now: Checkpoint, today: Tree) {
    this.generated = now.loose
      .filter(({ ignored, path }) => ignored && SOURCE.test(path))
      .map(({ path, hash }) => [path, hash]);
    this.#today = today;
    this.#site = site;
    this.#data = data;
  }

  async run(given: Job, state: State, { cache, signal }: { cache: boolean; signal: AbortSignal }): Promise<Run> {
    const { tree } = state;
    const job = hasFolder(tree, given.folder) ? given : beforeRename(given, tree, this.#today);
    const files = job.files.filter((path) => tree.has(path));
    // What was not there had no faults.
    if (tree.size === 0 || !hasFolder(tree, job.folder) || (takesFiles(job.command ?? '') && files.length === 0))
      return { status: 'passed', output: '', isVacuous: true };
    const key = keyOf(job, tree, this.#site, this.generated);
    const known = cache ? (recall(this.#data, key) ?? recall(this.#data, `${key}-copy`)) : undefined;
    if (known) return known;
    const run = await execute(job, files, {
      ...this.#site,
      data: this.#data,
      copy: (await this.#copyOf(state)).root,
      signal,
    });
    // A copy is only nearly the project, so its result is never taken for the project's own.
    if (cache) remember(this.#data, `${key}-copy`, run);
    return run;
  }

  lines(tree: Tree, path: string): Promise<string[] | undefined> {
    const version = tree.get(path);
    if (!version) return Promise.resolve(undefined);
    const lines =
      this.#texts.get(version.hash) ?? textOf(this.#data, this.#site.env, version).then((text) => text?.split('\n'));
    this.#texts.set(version.hash, lines);
    return lines;
  }

  async close(): Promise<void> {
    await Promise.allSettled([...this.#copies.values()].map(async (copy) => (await copy).remove()));
  }

  #copyOf({ tree, head, at }: State): Promise<Copy> {
    const copy =
      this.#copies.get(idOf(tree)) ?? copyOf(this.#data, this.#site.env, tree, { root: this.#site.root, head, at });
    this.#copies.set(idOf(tree), copy);
    return copy;
  }
}

function hasFolder(tree: Tree, folder: string): boolean {
  return folder === '' || [...tree.keys()].some((path) => path.startsWith(`${folder}/`));
}

/** The same job in the folder that has gone, if one of its files came from there unchanged. */
function beforeRename(job: Job, then: Tree, today: Tree): Job {
  const gone = [...then].filter(([path]) => !today.has(path));
  for (const path of job.files.slice(0, 50)) {
    const tail = path.slice(job.folder.length);
    const [origin] = gone.find(([old, { hash }]) => old.endsWith(tail) && hash === today.get(path)?.hash) ?? [];
    const folder = origin?.slice(0, -tail.length);
    if (folder) return { ...job, folder, files: job.files.map((each) => folder + each.slice(job.folder.length)) };
  }
  return job;
}
