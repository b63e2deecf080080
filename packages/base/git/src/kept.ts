// Checkpoints that outlive the hook which took them: `checkpoints/<root>/<label>.<session>.json`, names hashed.
import { createHash } from 'node:crypto';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { list, look, readJson, replaceFile } from '@pawl/files';
import type { Checkpoint } from './checkpoint.ts';

/** Which checkpoint of a folder is meant. */
export interface Slot {
  /** What it marks, such as `prompt`. */
  label: string;
  /** To read without it is to read the newest of any session. */
  session?: string;
}

export function keep(data: string, slot: Slot, checkpoint: Checkpoint): void {
  replaceFile(join(folderOf(data, checkpoint.root), nameOf(slot)), JSON.stringify(checkpoint));
}

export function kept(data: string, slot: Slot, root: string): Checkpoint | undefined {
  const folder = folderOf(data, root);
  return read(slot.session === undefined ? newest(folder, `${slot.label}.`)[0] : join(folder, nameOf(slot)));
}

/** Newest first, those whose labels start like the slot's. Any past the newest `most` are forgotten. */
export function* keptLike(data: string, { label, session }: Slot, root: string, most: number): Generator<Checkpoint> {
  const paths = newest(folderOf(data, root), label).filter(
    (path) => session === undefined || path.endsWith(`.${digest(session)}.json`),
  );
  if (session !== undefined) for (const path of paths.splice(most)) rmSync(path, { force: true });
  for (const path of paths.slice(0, most)) {
    const checkpoint = read(path);
    if (checkpoint) yield checkpoint;
  }
}

function read(path?: string): Checkpoint | undefined {
  const checkpoint = path === undefined ? undefined : readJson<Checkpoint>(path);
  return checkpoint?.v === 1 ? checkpoint : undefined;
}

export function forget(data: string, slot: Slot, root: string): void {
  rmSync(join(folderOf(data, root), nameOf(slot)), { force: true });
}

function newest(folder: string, prefix: string): string[] {
  return list(folder)
    .filter(({ name }) => name.startsWith(prefix) && name.endsWith('.json'))
    .map(({ name }) => ({ path: join(folder, name), changed: look(join(folder, name))?.mtimeMs ?? 0 }))
    .sort((a, b) => b.changed - a.changed)
    .map(({ path }) => path);
}

function folderOf(data: string, root: string): string {
  return join(data, 'checkpoints', digest(root));
}

function nameOf({ label, session = '' }: Slot): string {
  return `${encodeURIComponent(label)}.${digest(session)}.json`;
}

function digest(text: string): string {
  return createHash('sha256').update(text).digest('hex').slice(0, 16);
}
