import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';

export type Files = Record<string, string | Uint8Array>;

export interface Folder {
  path: string;
  /** The absolute path of something inside. */
  at(...names: string[]): string;
  write(files: Files): Folder;
  read(name: string): string;
  has(name: string): boolean;
  remove(name: string): void;
  /** Runs git here and returns what it printed, trimmed. */
  git(...args: string[]): string;
  /** Writes the files and commits everything. */
  commit(files?: Files, message?: string): Folder;
}

export interface Scratch {
  home: Folder;
  /** An environment built from nothing, whose HOME is `home`. */
  env: Record<string, string>;
  /** A folder under the home folder. */
  folder(name: string, files?: Files): Folder;
  /** A repository on `main`, with the files committed. With no files it has no commit. */
  repository(files?: Files, name?: string): Folder;
}

const GIT_CONFIG = '[user]\nname = Scratch\nemail = scratch@example.com\n[init]\ndefaultBranch = main\n';
const made: string[] = [];

/**
 * A throwaway home folder. Its path has a space in it, so that whatever runs here is tested with one.
 *
 * @example
 * const project = scratch().repository({ 'README.md': 'Hello\n' });
 */
export function scratch(): Scratch {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'pawl-')));
  if (made.push(root) === 1) process.once('exit', removeScratch);
  const env = { PATH: `${dirname(process.execPath)}:${process.env.PATH}`, HOME: join(root, 'my home') };
  const home = openFolder(env.HOME, env).write({ '.gitconfig': GIT_CONFIG });
  const folder = (name: string, files: Files = {}): Folder => openFolder(home.at(name), env).write(files);
  return {
    home,
    env,
    folder,
    repository(files, name = 'code/app') {
      const repository = folder(name);
      repository.git('init', '--quiet');
      return files ? repository.commit(files, 'First commit') : repository;
    },
  };
}

function removeScratch(): void {
  for (const root of made.splice(0)) rmSync(root, { recursive: true, force: true, maxRetries: 3 });
}

function openFolder(path: string, env: Record<string, string>): Folder {
  mkdirSync(path, { recursive: true });
  const folder: Folder = {
    path,
    at: (...names) => join(path, ...names),
    write(files) {
      for (const [name, content] of Object.entries(files)) {
        mkdirSync(dirname(folder.at(name)), { recursive: true });
        writeFileSync(folder.at(name), content);
      }
      return folder;
    },
    read: (name) => readFileSync(folder.at(name), 'utf8'),
    has: (name) => existsSync(folder.at(name)),
    remove: (name) => rmSync(folder.at(name), { recursive: true }),
    git: (...args) =>
      execFileSync('git', args, { cwd: path, env, encoding: 'utf8', stdio: 'pipe', maxBuffer: 2 ** 28 }).trim(),
    commit(files = {}, message = 'Change') {
      folder.write(files).git('add', '--all');
      folder.git('commit', '--quiet', '--allow-empty', '--message', message);
      return folder;
    },
  };
  return folder;
}
