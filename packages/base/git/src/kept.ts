// Checkpoints that outlive the hook which took them: `checkpoints/<root>/<label>.<session>.json`, names hashed.

import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { list, look, readJson, replaceFile } from '@pawl/files';
import { digestOf } from '@pawl/files/digest';
import { type Checkpoint, takeCheckpoint } from './checkpoint.ts';
import type { Repository } from './git.ts';

/** Which checkpoint of a folder is meant. */
export interface Slot {
  /** What it marks, such as `prompt`. */
  label: string;

  session?: string;
}

export function keep(data: string, slot: Slot, checkpoint: Checkpoint): void {
  replaceFile(join(folderOf(data, checkpoint.root), nameOf(slot)), JSON.stringify(checkpoint));
}

export function kept(data: string, slot: Slot, root: string): Checkpoint | undefined {
  return read(join(folderOf(data, root), nameOf(slot)));
}

const underWay = new Map<string, Promise<Checkpoint>>();

/**
 * A checkpoint for the start of a turn. The features that want one for the same event share it, and its `git status`.
 */
export function checkpointNow(data: string, repository: Repository): Promise<Checkpoint> {
  const { root } = repository;
  const latest = { label: 'latest' };
  const take = async (): Promise<Checkpoint> => {
    const checkpoint = await takeCheckpoint(data, repository, kept(data, latest, root));
    keep(data, latest, checkpoint);
    return checkpoint;
  };
  const checkpoint = underWay.get(root) ?? take().finally(() => underWay.delete(root));
  underWay.set(root, checkpoint);
  return checkpoint;
}

/**
 * Newest first, those whose labels start like the slot's, of its session or of any. A session's older ones are
 * forgotten.
 */
export function* keptLike(data: string, { label, session }: Slot, root: string, most: number): Generator<Checkpoint> {
  const paths = newest(folderOf(data, root), label, session === undefined ? '.json' : `.${digestOf(session)}.json`);
  if (session !== undefined) for (const path of paths.splice(most)) rmSync(path, { force: true });
  for (const path of paths.slice(0, most)) {
    const checkpoint = read(path);
    if (checkpoint) yield checkpoint;
  }
}

function read(path: string): Checkpoint | undefined {
  const checkpoint = readJson<Checkpoint>(path);
  return checkpoint?.v === 1 ? checkpoint : undefined;
}

export function forget(data: string, slot: Slot, root: string): void {
  rmSync(join(folderOf(data, root), nameOf(slot)), { force: true });
}

function newest(folder: string, prefix: string, suffix: string): string[] {
  return list(folder)
    .filter(({ name }) => name.startsWith(prefix) && name.endsWith(suffix))
    .map(({ name }) => ({ path: join(folder, name), changed: look(join(folder, name))?.mtimeMs ?? 0 }))
    .sort((a, b) => b.changed - a.changed)
    .map(({ path }) => path);
}

function folderOf(data: string, root: string): string {
  return join(data, 'checkpoints', digestOf(root));
}

function nameOf({ label, session = '' }: Slot): string {
  return `${encodeURIComponent(label)}.${digestOf(session)}.json`;
}
