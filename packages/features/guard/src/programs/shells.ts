// Programs that run shell code: shells themselves, and eval, source, trap and ssh.

import { smallText } from '@pawl/secrets/files';
import { REMOTE_HOME } from '../effects.ts';
import { type Call, hazard, type Programs, readFile, texts } from '../shell/call.ts';
import { globbed } from '../shell/paths.ts';
import { assign, type Remote, type Shell, subshell, type Word } from '../shell/state.ts';
import { ANYTHING } from '../shell/unknown.ts';
import { LOADED_SECRETS } from './builtins.ts';
import { parseOptions } from './options.ts';

export const shells: Programs = {
  'sh bash zsh dash ksh ash fish': (call) => {
    const options = parseOptions(call.args, { valued: 'o O rcfile init-file', ordered: true });
    if (options.has('n', 'version', 'help')) return undefined;
    const [first, ...rest] = options.operands;
    const inner = subshell(call.shell, { flags: { errexit: options.has('e'), nounset: options.has('u') } });
    const args = rest.slice(options.has('c') ? 1 : 0).flatMap((word) => globbed(call.shell, word));
    inner.variables.set('@', { items: texts(args) });
    inner.repeated ||= args.some(({ listed }) => listed);
    if (!options.has('c'))
      return runCode(
        call,
        first && first.text !== '-' && !options.has('s') ? readFile(call, first) : call.stdin,
        inner,
        '',
      );
    if (rest[0]) assign(inner, '0', rest[0].text);
    return runCode(call, first?.text ?? '', inner);
  },
  eval: (call) => runCode(call, texts(call.args).join(' '), call.shell),
  'source .': (call) => source(call, call.args[0]),
  trap(call) {
    const code = parseOptions(call.args).operands[0]?.text ?? '';
    call.shell.analysis.traps.push(() => runCode(call, code, subshell(call.shell)));
    return '';
  },
  'su runuser script': (call) => {
    const code = parseOptions(call.args, { valued: 'c command s u' }).value('c', 'command');
    const dashes = texts(call.args).indexOf('--');
    return code === undefined
      ? call.run(dashes < 0 ? [] : call.args.slice(dashes + 1))
      : runCode(call, code, subshell(call.shell));
  },
  watch: (call) =>
    call.script(texts(parseOptions(call.args, { valued: 'n interval', ordered: true }).operands).join(' ')),
  ssh(call) {
    const syntax = { valued: 'B b c D E e F I i J L l m O o p Q R S W w', ordered: true };
    const [host, ...rest] = parseOptions(call.args, syntax).operands;
    const command = texts(parseOptions(rest, syntax).operands).join(' ');
    const there = elsewhere(call.shell, { name: host?.text ?? '' }, REMOTE_HOME);
    return command ? runCode(call, command, there) : runCode(call, call.stdin, there, '');
  },
};

/** A shell on another machine or in a container, which has none of this one's variables. */
export function elsewhere(shell: Shell, remote: Remote, cwd: string): Shell {
  const there = subshell(shell, { parent: undefined, remote, cwd, flags: {} });
  assign(there, 'HOME', REMOTE_HOME);
  return there;
}

/** Says so if code that is about to run came from the network. */
export function checkDownload(call: Call, code: string): boolean {
  // A download that only fills in an argument is data.
  const statements = code.split(/[\n;]/).map((statement) => call.shell.analysis.unknowns.only(statement));
  const isDownload = statements.some((unknown) => unknown?.download);
  if (isDownload) hazard(call, 'shell.download');
  return isDownload;
}

/** A script on the disk stays a hole, and is not followed: its author is not the agent, and `undo --turn` covers it. */
function runCode(call: Call, code: string, shell: Shell, stdin = call.stdin): string {
  return checkDownload(call, code) ? ANYTHING : call.script(code, shell, stdin);
}

function source(call: Call, file?: Word): string {
  const { shell } = call;
  const code = file ? readFile(call, file) : '';
  const [path] = shell.analysis.unknowns.only(code)?.secrets ?? [];
  if (path === undefined) return runCode(call, code, shell);
  const names = [...(smallText(path) ?? '').matchAll(/^(?:export )?(\w+)=/gm)].map(([, name]) => name as string);
  const value = shell.analysis.unknowns.madeFrom(code, { single: true });
  for (const name of [LOADED_SECRETS, ...names]) assign(shell, name, value);
  return '';
}
