import { accessSync, chmodSync, constants, mkdirSync, rmdirSync, rmSync } from 'node:fs';
import { dirname } from 'node:path';
import { attempt, isInside, list, look, nearest, onDisk } from '@pawl/files';
import { writeCommitted, writeObject } from './checkout.ts';
import type { Repository } from './git.ts';
import { type Plan, unpack } from './plan.ts';
import { setRef } from './refs.ts';
import { type Snapshot, type SnapshotRequest, takeSnapshot } from './snapshot.ts';

/** Carries out a plan. What it replaces is saved first, and that snapshot is returned, so this too can be undone. */
export async function restore(
  data: string,
  env: Repository['env'],
  plan: Plan,
  description: Pick<SnapshotRequest, 'project' | 'session' | 'command'>,
): Promise<Snapshot> {
  for (const folder of new Set(plan.files.map(({ path }) => dirname(path)))) checkWritable(folder);
  const folders = [...new Set(plan.files.map(({ path }) => dirname(path)))].filter((path) => look(path)?.isDirectory());
  const request = { paths: [...plan.files.map(({ path }) => path), ...folders], refs: plan.refs.map(({ now }) => now) };
  const before = await takeSnapshot(data, env, { ...description, ...request, limit: Number.POSITIVE_INFINITY });

  await unpack(data, env, plan.packs);
  for (const { wanted } of plan.refs.toReversed()) await setRef({ root: wanted.root, env }, wanted);
  for (const { path, version } of plan.files) if (!version) removeFile(path, description.project);
  const missing = plan.folders.filter(({ path }) => !look(path));
  for (const { path, version } of plan.files) if (version && !version.committedIn) writeObject(data, path, version);
  for (const root of new Set(plan.files.flatMap(({ version }) => version?.committedIn ?? []))) {
    const files = plan.files.flatMap(({ path, version }) => (version?.committedIn === root ? [{ path, version }] : []));
    await writeCommitted(data, { root, env }, files);
  }
  // Deepest first, since a folder may be closed to us once it has its mode.
  for (const { path, mode } of missing.toSorted((a, b) => b.path.length - a.path.length)) {
    if (look(path)?.isDirectory() === false) continue;
    mkdirSync(onDisk(path), { recursive: true });
    chmodSync(onDisk(path), mode & 0o7777);
  }
  return before;
}

/** Finds out before anything is changed, rather than halfway. */
function checkWritable(folder: string): void {
  const existing = nearest(folder, (each) => look(each)?.isDirectory() === true) ?? folder;
  if (!attempt(() => accessSync(onDisk(existing), constants.W_OK) ?? true))
    throw new Error(`Nothing was changed, because ${existing} cannot be written to.`);
}

/** Removes a file, and the folders that it leaves empty. */
function removeFile(path: string, project: string): void {
  rmSync(onDisk(path), { force: true });
  for (let folder = dirname(path); folder !== project && isInside(folder, project); folder = dirname(folder)) {
    if (list(folder).length > 0 || folder === process.cwd()) return;
    rmdirSync(onDisk(folder));
  }
}
