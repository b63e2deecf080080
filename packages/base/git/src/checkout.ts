import { randomUUID } from 'node:crypto';
import { chmodSync, constants, copyFileSync, mkdirSync, readFileSync, renameSync, rmSync, symlinkSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { look, onDisk } from '@pawl/files';
import type { Version } from './changes.ts';
import { git, type Repository } from './git.ts';
import { isLink, objectPath } from './objects.ts';

/** Writes one of pawl's own objects to a path, replacing what is there in one step. */
export function writeObject(data: string, path: string, { hash = '', mode }: Version): void {
  mkdirSync(onDisk(dirname(path)), { recursive: true });
  const draft = onDisk(join(dirname(path), `.pawl-${randomUUID()}`));
  try {
    if (isLink(mode)) symlinkSync(readFileSync(objectPath(data, hash)), draft);
    else {
      copyFileSync(objectPath(data, hash), draft, constants.COPYFILE_FICLONE);
      chmodSync(draft, mode & 0o7777);
    }
    if (look(path)?.isDirectory()) rmSync(onDisk(path), { recursive: true });
    renameSync(draft, onDisk(path));
  } finally {
    rmSync(draft, { force: true });
  }
}

/** Writes committed files into their working tree, through git's own filters for line ends and the like. */
export async function writeCommitted(
  data: string,
  repository: Repository,
  files: { path: string; version: Version }[],
): Promise<void> {
  const lines = files.map(
    ({ path, version }) => `${version.mode.toString(8)} ${version.hash}\t${relative(repository.root, path)}\0`,
  );
  await withOwnIndex(data, repository, async (run) => {
    await run(['update-index', '-z', '--index-info'], onDisk(lines.join('')));
    await run(['checkout-index', '--all', '--force']);
  });
}

/** Runs git commands on an index of our own, so that the user's is never touched. */
export async function withOwnIndex(
  data: string,
  repository: Repository,
  action: (run: (args: string[], input?: string | Buffer) => Promise<string>) => Promise<void>,
): Promise<void> {
  const index = join(data, 'cache', `index-${randomUUID()}`);
  const settings = [
    'core.splitIndex=false',
    'core.sparseCheckout=false',
    'core.fsmonitor=false',
    'core.hooksPath=/dev/null',
  ];
  mkdirSync(dirname(index), { recursive: true, mode: 0o700 });
  try {
    await action((args, input) =>
      git(repository, [...settings.flatMap((each) => ['-c', each]), ...args], {
        input,
        env: { GIT_INDEX_FILE: index },
      }),
    );
  } finally {
    rmSync(index, { force: true });
  }
}
