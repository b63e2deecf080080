// Runs one job's command in one place: the project, or a copy of its past.
import { createHash } from 'node:crypto';
import { mkdirSync } from 'node:fs';
import { basename, delimiter, dirname, join, relative } from 'node:path';
import { plain } from '@pawl/runtime';
import { redact } from '@pawl/secrets';
import { asOperand, takesFiles, withArguments } from '@pawl/shell/placeholder';
import { toolFolders } from '@pawl/shell/programs';
import { supervise } from '@pawl/shell/supervise';
import type { Job, Site } from './jobs.ts';

export interface Run {
  status: 'passed' | 'failed' | 'missing' | 'timed-out' | 'killed';
  /** Plain text with its tokens redacted. Paths in a copy are given as if they were in the project. */
  output: string;
  /** There was nothing to run it on. */
  isVacuous?: boolean;
}

const OUTPUT_LIMIT = 8 * 1024 * 1024;
/** Wrappers such as npx put all their arguments into one, and Linux allows that 128 kB. */
const BATCH_BYTES = 60_000;
const NOT_FOUND = /^\S*sh: (?:line )?(?:\d+: )?(\S+): (?:command )?not found$/m;
const NOT_INSTALLED =
  /could not determine executable|npx canceled due to missing|npm (error|ERR!) (code E404|code ENOTFOUND|code ENOTCACHED|Missing script)|ERR_PNPM_(NO_SCRIPT|RECURSIVE_EXEC_FIRST_FAIL.*not found)|Command "\S+" not found|^\S*python[\d.]*: No module named|^error: no such command|^error: Script not found|module lookup disabled by GOPROXY=off|but --offline was specified|you're using offline mode/m;

interface Place extends Site {
  data: string;
  /** The root of the copy, when it is one that the job runs in. */
  copy?: string;
  signal: AbortSignal;
}

/** `files` are those of the job's files that exist in this place. */
export async function execute(job: Job, files: string[], place: Place): Promise<Run> {
  const { root, copy = root, signal } = place;
  const command = withComplete(job.command ?? '');
  // A command that names the project by its full path must not lead a copy back to it.
  const script = withArguments(
    copy === root ? command : command.replaceAll(new RegExp(`${escapeRegExp(root)}(?![\\w.-])`, 'g'), () => copy),
  );
  const operands = files.map((path) => asOperand(relative(job.folder, path)));
  const options = { cwd: join(copy, job.folder), env: environmentOf(job, place), signal, limit: OUTPUT_LIMIT };
  const deadline = Date.now() + job.check.timeout * 1000;
  const run: Run = { status: 'passed', output: '' };
  for (const args of takesFiles(command) ? batches(operands) : [[]]) {
    const { exitCode, output, timedOut } = await supervise(script, {
      ...options,
      args,
      timeout: deadline - Date.now(),
    });
    const text = redact(plain(output.replace(/\r\n?/g, '\n'))).replaceAll(copy, root);
    if (run.output.length < OUTPUT_LIMIT) run.output += text;
    if (timedOut || exitCode === null) return { ...run, status: timedOut ? 'timed-out' : 'killed' };
    if (isMissing(command, exitCode, text)) return { ...run, status: 'missing' };
    if (exitCode !== 0) run.status = 'failed';
  }
  return run;
}

/**
 * Biome shows only twenty findings by default, and a new one could hide behind the old. It also fails when all the
 * files
 * that it is given are ones that it ignores.
 */
function withComplete(command: string): string {
  const wanted = ['--max-diagnostics=none', ...(takesFiles(command) ? ['--no-errors-on-unmatched'] : [])];
  const flags = wanted.filter((flag) => !command.includes(flag.replace(/=.*/, '')));
  return command.replace(/\bbiome['"]? (check|lint|ci|format)\b/g, ['$&', ...flags].join(' '));
}

function isMissing(command: string, exitCode: number, output: string): boolean {
  const start = output.slice(0, 4000);
  const program = NOT_FOUND.exec(start)?.[1];
  // In `tool | tail`, the exit code is tail's.
  if (program && command.split(/[\s;|&()]+/).includes(program)) return true;
  return exitCode === 126 || exitCode === 127 || (exitCode !== 0 && output.length < 4000 && NOT_INSTALLED.test(start));
}

function environmentOf(job: Job, { root, base, project, copy, data, env }: Place): Record<string, string | undefined> {
  const folder = join(copy ?? root, job.folder);
  const cache = copy
    ? join(copy, '..', `${basename(dirname(copy))}-cache`, encodeURIComponent(`${job.check.name}/${job.folder}`))
    : join(
        data,
        'cache',
        `check-${createHash('sha256').update(`${job.check.name}\0${folder}`).digest('hex').slice(0, 16)}`,
      );
  mkdirSync(cache, { recursive: true, mode: 0o700 });
  const inherited = Object.entries(env).filter(
    ([name]) => !/^(GIT_(DIR|WORK_TREE|INDEX_FILE)|CLAUDE_PLUGIN_\w+|FORCE_COLOR)$/.test(name),
  );
  return {
    ...Object.fromEntries(inherited),
    PATH: [...toolFolders(folder, join(root, job.folder), project), env.PATH].join(delimiter),
    CLAUDE_PROJECT_DIR: join(copy ?? root, relative(root, base)),
    PWD: folder,
    CI: '1',
    NO_COLOR: '1',
    // Wide enough that pytest does not cut its summary.
    COLUMNS: '300',
    PAWL_CACHE: cache,
    // An editable install would lead Python back to today's sources.
    ...(copy && { PYTHONPATH: [join(folder, 'src'), folder, env.PYTHONPATH ?? []].flat().join(delimiter) }),
  };
}

function batches(operands: string[]): string[][] {
  const all: string[][] = [];
  let room = 0;
  for (const operand of operands) {
    const size = Buffer.byteLength(operand) + 4;
    if (size > room) {
      all.push([]);
      room = BATCH_BYTES;
    }
    all.at(-1)?.push(operand);
    room -= size;
  }
  return all;
}

function escapeRegExp(text: string): string {
  return text.replace(/[^\w\s/]/g, '\\$&');
}
