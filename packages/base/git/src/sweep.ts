import { rmSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { list, look, readJson, removeOlderThan, walk } from '@pawl/files';
import type { Checkpoint } from './checkpoint.ts';
import type { Snapshot } from './snapshot.ts';

export interface Retention {
  days: number;
  bytes: number;
}

/** An object this young may belong to a snapshot that is still being taken. */
const GRACE_MS = 10 * 60_000;

/**
 * Removes the snapshots and checkpoints that are too old, then the oldest until the rest fit, then the objects that
 * nothing names any more. The newest is kept whatever its size.
 */
export function sweep(data: string, { days, bytes }: Retention): void {
  const objects = new Map(
    [...walk(join(data, 'objects'))].map((path) => [
      basename(dirname(path)) + basename(path),
      { path, stats: look(path) },
    ]),
  );
  const manifests = [...walk(join(data, 'snapshots')), ...walk(join(data, 'checkpoints'))]
    .map((path) => ({ path, changed: look(path)?.mtimeMs ?? 0, isBackup: readJson<Snapshot>(path)?.isBackup === true }))
    // Routine copies must not crowd out what the guard saved.
    .sort((a, b) => Number(a.isBackup) - Number(b.isBackup) || b.changed - a.changed);

  const wanted = new Set<string>();
  let size = 0;
  for (const { path, changed } of manifests) {
    const manifest = readJson<Snapshot | Checkpoint>(path);
    // A later release wrote it. We cannot tell which objects it needs, so nothing may go.
    if (manifest && manifest.v !== 1) return;
    const added = [...new Set(manifest ? hashesIn(manifest) : [])].filter((hash) => !wanted.has(hash));
    const more = added.reduce((sum, hash) => sum + (objects.get(hash)?.stats?.size ?? 0), 0);
    if (changed < Date.now() - days * 86_400_000 || (size > 0 && more > 0 && size + more > bytes)) {
      rmSync(path, { force: true });
      continue;
    }
    size += more;
    for (const hash of added) wanted.add(hash);
  }
  for (const [hash, { path }] of objects) {
    if (!wanted.has(hash) && (look(path)?.mtimeMs ?? 0) < Date.now() - GRACE_MS) rmSync(path, { force: true });
  }
  for (const { name } of list(join(data, 'checkpoints'))) {
    const folder = join(data, 'checkpoints', name);
    if (list(folder).length === 0) rmSync(folder, { recursive: true, force: true });
  }
  for (const folder of ['cache', 'claims', 'results']) removeOlderThan(join(data, folder), 7);
  for (const folder of ['turns', 'held']) removeOlderThan(join(data, folder), days);
}

function hashesIn(manifest: Snapshot | Checkpoint): string[] {
  if ('loose' in manifest)
    return [...manifest.loose.flatMap(({ hash }) => hash ?? []), ...manifest.nested.flatMap(hashesIn)];
  return [...manifest.files.flatMap(({ saved }) => saved?.hash ?? []), ...manifest.packs.map(({ hash }) => hash)];
}
