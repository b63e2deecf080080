// Git commands that change nothing, but whose output a later step may act on, or which may show a secret.
import { join, relative } from 'node:path';
import type { FileState } from '../../effects.ts';
import { readFile, texts } from '../../shell/call.ts';
import { locate } from '../../shell/paths.ts';
import type { Word } from '../../shell/state.ts';
import { ANYTHING } from '../../shell/unknown.ts';
import { parseOptions } from '../options.ts';
import { type GitCall, type GitCommands, headOf, pathspecs } from './invocation.ts';

export const output: GitCommands = {
  'rev-parse': (call) => {
    const args = texts(call.args).join(' ');
    if (args === '--show-toplevel') return `${call.root}\n`;
    if (args === '--git-dir') return `${call.root}/.git\n`;
    return args === '--abbrev-ref HEAD' ? headOf(call) : call.shell.analysis.unknowns.hole({ single: true });
  },
  'symbolic-ref': (call) => (texts(call.args).join(' ') === '--short HEAD' ? headOf(call) : undefined),
  'ls-files': (call) => {
    const options = parseOptions(call.args, { valued: 'x exclude' });
    const others: FileState[] = options.has('i', 'ignored')
      ? ['ignored']
      : options.has('exclude-standard')
        ? ['untracked']
        : ['untracked', 'ignored'];
    const tracked: FileState[] = options.has('d', 'deleted', 'i', 'ignored') ? [] : ['tracked'];
    return listFiles(
      call,
      options.operands,
      options.has('o', 'others') ? [...others, ...(options.has('m', 'c') ? tracked : [])] : tracked,
    );
  },
  diff(call) {
    const options = parseOptions(call.args);
    if (options.has('name-only'))
      return listFiles(call, options.operands.slice(options.dashes ?? options.operands.length), ['tracked']);
    const isQuiet = options.has('quiet', 'stat', 'numstat');
    return options.has('no-index') && !isQuiet
      ? options.operands.map((word) => readFile(call, word)).join('')
      : undefined;
  },
  grep: (call) => call.run([{ text: 'rg' }, ...call.args], call.shell, ''),
  'show cat-file': (call) => {
    const { unknowns, host } = call.shell.analysis;
    const paths = texts(call.args).flatMap((text) => /^[^-\s:]*:(\S+)$/.exec(text)?.[1] ?? []);
    // What a commit holds is not on the disk, so only the name can be judged.
    const secrets = paths
      .map((path) => (path.startsWith('./') ? locate(call.shell, path) : join(call.root, path)))
      .filter((path) => host.isSecret(path, true));
    return secrets.length > 0 ? unknowns.hole({ secrets }) : ANYTHING;
  },
};

function listFiles(call: GitCall, words: Word[], states: FileState[]): string {
  const { shell } = call;
  const targets = pathspecs(call, words, shell.cwd).map((target) => ({
    path: target.path,
    named: false,
    states,
    select: (path: string, isFolder: boolean) => !isFolder && (target.select?.(path, isFolder) ?? true),
  }));
  return `${shell.analysis.unknowns.hole({ files: { targets, show: (path) => relative(shell.cwd, path) } })}\n`;
}
