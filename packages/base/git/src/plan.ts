// Works out what going back would change, and changes nothing.
import { readFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { isInside, look, walk } from '@pawl/files';
import { changesBetween, committedVersions, GITLINK, type Version } from './changes.ts';
import { type Checkpoint, headCheckpoint, takeCheckpoint } from './checkpoint.ts';
import { git, gitOr, type Repository } from './git.ts';
import { hashFile, objectPath } from './objects.ts';
import { differingState, isCheckedOut, type RefState } from './refs.ts';
import { findRoot } from './root.ts';
import type { Snapshot } from './snapshot.ts';

export interface Plan {
  /** With no version, the file is removed. */
  files: { path: string; version?: Version; exists: boolean }[];
  folders: Snapshot['folders'];
  refs: { now: RefState; wanted: RefState }[];
  packs: Snapshot['packs'];
  /** What to know before agreeing. */
  warnings: string[];
  /** What cannot be brought back, and why. */
  problems: string[];
}

type Wanted = Map<string, Version | undefined>;

export async function planSnapshot(data: string, env: Repository['env'], snapshot: Snapshot): Promise<Plan> {
  const wanted: Wanted = new Map();
  const problems: string[] = [];
  const warnings: string[] = [];
  const refs: Plan['refs'] = [];
  const isRepository = (root: string): boolean => findRoot(root) === root;
  const saved = new Set(snapshot.files.map(({ path }) => path));

  for (const state of snapshot.refs) {
    const repository = { root: state.root, env };
    if (!isRepository(state.root)) {
      problems.push(`Its commits need a repository at ${state.root}. Clone it again, then repeat this.`);
      continue;
    }
    const now = await differingState(repository, state);
    if (now) refs.push({ now, wanted: state });
    if (now?.kind === 'ref' && now.commit)
      warnings.push('Commits made on that branch since then come off it. Undoing this puts them back.');
    if (now && isCheckedOut(state) && state.commit)
      await followBranch(data, repository, state.commit, snapshot, wanted);
  }
  for (const { root, commit, paths, except } of snapshot.committed) {
    const repository = { root, env };
    if (!isRepository(root) || (await gitOr(repository, ['cat-file', '-e', commit])) === undefined) {
      problems.push(`Files that were committed are in commit ${commit.slice(0, 12)}, and ${root} no longer has it.`);
      continue;
    }
    const missingBefore = new Set(except);
    for (const [name, version] of await committedVersions(repository, commit, paths)) {
      const path = join(root, name);
      const isMeant = paths.some((each) => each === '.' || isInside(name, each)) && !missingBefore.has(name);
      if (isMeant && !saved.has(path) && !look(path) && version.mode !== GITLINK) wanted.set(path, version);
    }
  }
  for (const { path, saved } of snapshot.files) wanted.set(path, saved);

  const plan = await planFiles(data, snapshot.project, wanted);

  const packs = snapshot.packs.filter(({ root }) => isRepository(root));
  return {
    files: plan.files,
    folders: snapshot.folders,
    refs,
    packs,
    warnings,
    problems: [...new Set(problems), ...plan.problems],
  };
}

/** When the checked-out branch moves back, so must the files that differ between the two commits. */
async function followBranch(
  data: string,
  repository: Repository,
  commit: string,
  snapshot: Snapshot,
  wanted: Wanted,
): Promise<void> {
  await unpack(
    data,
    repository.env,
    snapshot.packs.filter(({ root }) => root === repository.root),
  );
  const [then, now] = await Promise.all([headCheckpoint(repository, commit), headCheckpoint(repository)]);
  for (const { path, before } of await changesBetween(then, now, repository.env))
    wanted.set(join(repository.root, path), before);
}

/** Gives a repository back its commits. With no ref to them they change nothing, and git would prune them again. */
export async function unpack(data: string, env: Repository['env'], packs: Snapshot['packs']): Promise<void> {
  for (const { root, hash } of packs)
    await git({ root, env }, ['unpack-objects', '-q'], { input: await readFile(objectPath(data, hash)) });
}

/** Takes the files back to a checkpoint. Commits made since then stay. */
export async function planCheckpoint(data: string, env: Repository['env'], checkpoint: Checkpoint): Promise<Plan> {
  const { root } = checkpoint;
  const wanted: Wanted = new Map();
  const problems = checkpoint.partial
    ? ['There were too many uncommitted files for the checkpoint to hold them all.']
    : [];
  const now = await takeCheckpoint(data, { root, env }, checkpoint);
  const warnings =
    now.head === checkpoint.head
      ? []
      : ['HEAD has moved since then. Only the files go back, and commits and branches stay as they are.'];
  for (const change of await changesBetween(checkpoint, now, env)) {
    const path = join(root, change.path);
    // A file can seem new only because git has stopped ignoring it, or because the checkpoint was full.
    const isNew = !change.ignored && (look(path)?.ctimeMs ?? 0) >= checkpoint.at - 20;
    if (change.before || isNew) wanted.set(path, change.before);
  }
  const plan = await planFiles(data, root, wanted);
  return { files: plan.files, folders: [], refs: [], packs: [], warnings, problems: [...problems, ...plan.problems] };
}

async function planFiles(data: string, project: string, wanted: Wanted): Promise<Pick<Plan, 'files' | 'problems'>> {
  const files = new Map<string, Plan['files'][number]>();
  const problems: string[] = [];
  for (const [path, version] of wanted) {
    const inTheWay = obstacles(path, project);
    const stats = inTheWay.length > 0 ? undefined : look(path);
    if (!version) {
      if (stats && !stats.isDirectory()) files.set(path, { path, exists: true });
    } else if (!version.hash || (!version.committedIn && !look(objectPath(data, version.hash)))) {
      problems.push(`There is no copy of ${path}: it was too large, or the copy has been removed.`);
    } else {
      const isFile = stats?.isFile() || stats?.isSymbolicLink();
      const hasMode = version.committedIn
        ? !(((stats?.mode ?? 0) & 0o170100) ^ (version.mode & 0o170100))
        : stats?.mode === version.mode;
      if (stats && isFile && hasMode && (await hashFile(path, stats)) === version.hash) continue;
      for (const other of inTheWay) if (!files.has(other)) files.set(other, { path: other, exists: true });
      files.set(path, { path, version, exists: stats !== undefined });
    }
  }
  return { files: [...files.values()].sort((a, b) => (a.path < b.path ? -1 : 1)), problems };
}

/** A file or link where one of its folders was, or the contents of a folder where it was itself. */
function obstacles(path: string, project: string): string[] {
  const above: string[] = [];
  for (let folder = dirname(path); folder !== project && isInside(folder, project); folder = dirname(folder))
    above.unshift(folder);
  const blocking = above.find((folder) => look(folder)?.isDirectory() === false);
  if (blocking) return [blocking];
  return look(path)?.isDirectory() ? [...walk(path)] : [];
}
