import { basename } from 'node:path';
import type { Syntax } from '@pawl/shell/parse';
import { programFor } from '../programs/index.ts';
import { type Call, emit } from './call.ts';
import { expandValues, expandWord } from './expand.ts';
import { runNode, runScript } from './interpret.ts';
import { globbed, locate } from './paths.ts';
import { withRedirects } from './redirects.ts';
import { assign, deeper, inherited, type Shell, spend, subshell, variableOf, type Word } from './state.ts';
import { ANYTHING, fillHoles } from './unknown.ts';

/** Runs one simple command: its assignments, its redirections and its program. */
export function runCommand(shell: Shell, node: Syntax.Command, stdin: string): string {
  const words = [node.name ?? [], node.args].flat().flatMap((part) => {
    if (part.type === 'Word') return expandWord(shell, part);
    // `export A=1` and its kin.
    setVariable(shell, part);
    return [];
  });
  const assignments = node.prefix.filter((part) => part.type === 'Assignment');
  const inner = node.name && assignments.length > 0 ? subshell(shell) : shell;
  for (const assignment of assignments) setVariable(inner, assignment);
  const source = sourceOf(node);
  const output = withRedirects(shell, node.redirects, stdin, source, (input) =>
    // With no command, `$(<file)` gives the file.
    node.name ? invoke(inner, words, input, source) : node.redirects.length > 0 ? input : '',
  );
  // `IFS= read line` sets a variable of this shell's.
  if (inner !== shell && words[0]?.text === 'read')
    for (const [name, value] of inner.variables) shell.variables.set(name, value);
  return output;
}

/** Runs a function or a program on arguments that are already expanded. */
function invoke(shell: Shell, words: Word[], stdin: string, source: string, skipFunctions = false): string {
  const [first, ...args] = words;
  if (!first) return '';
  spend(shell, words.length);
  const body = skipFunctions ? undefined : inherited(shell, ({ functions }) => functions.get(first.text));
  if (body) return callFunction(shell, body, args, stdin);

  const name = basename(first.text).replace(/\.exe$/i, '');
  const call: Call = {
    name,
    args,
    stdin,
    shell,
    source,
    run: (argv, where = shell, input = stdin) => deeper(shell, () => invoke(where, argv, input, source, true)),
    script: (text, where = subshell(shell), input = stdin) => runScript(where, text, input),
  };
  emit(call, { kind: 'run', argv: [name, ...args.map(({ text }) => fillHoles(text, '*'))] });
  const interpreter = first.text.includes('/') ? interpreterOf(shell, first.text) : undefined;
  const output = interpreter ? call.run([{ text: interpreter }, ...words]) : programFor(name)(call);
  if (name !== 'cd')
    for (const { text } of args) shell.analysis.mentioned.add(basename(text).replace(/\.(git|zip|tgz|tar\.\w+)$/, ''));
  return output ?? ANYTHING;
}

/** What runs a script that an earlier step wrote or downloaded. */
function interpreterOf(shell: Shell, path: string): string | undefined {
  const { written, unknowns } = shell.analysis;
  const code = written.size > 0 ? written.get(locate(shell, path)) : undefined;
  if (code === undefined) return undefined;
  if (unknowns.only(code)) return path.endsWith('.sh') ? 'sh' : undefined;
  return /^#!\s*(?:\S*env\s+)?(\S+)/.exec(code)?.[1] ?? 'sh';
}

function callFunction(shell: Shell, body: Syntax.Function['body'], args: Word[], stdin: string): string {
  const words = args.flatMap((word) => globbed(shell, word));
  const { repeated } = shell;
  const outer = variableOf(shell, '@')?.items ?? [];
  assign(shell, '@', ...words.map(({ text }) => text));
  shell.repeated ||= words.some(({ listed }) => listed);
  const output = deeper(shell, () => runNode(shell, body, stdin));
  shell.variables.set('@', { items: outer });
  shell.repeated = repeated;
  shell.succeeded = undefined;
  return output;
}

function setVariable(shell: Shell, { name, value, append, index }: Syntax.Assignment): void {
  const before = append || index ? (variableOf(shell, name)?.items ?? []) : [];
  spend(shell, before.length);
  if (value.type === 'ArrayValue' || index) {
    const words = (value.type === 'ArrayValue' ? value.elements : [value]).flatMap((word) => expandWord(shell, word));
    shell.variables.set(name, {
      items: [...before, ...words.flatMap((word) => globbed(shell, word)).map(({ text }) => text)],
    });
  } else {
    const items = expandValues(shell, value).map((text) => (before[0] ?? '') + text);
    shell.variables.set(name, { items, either: items.length > 1 });
  }
}

/**
 * The command as it was typed, for a message. Nested scripts have positions of their own, so it is put together again.
 */
function sourceOf({ prefix, name, suffix }: Syntax.Command): string {
  const texts = [...prefix, name, ...suffix.slice(0, 30)].map((part) => {
    if (part?.type === 'Redirect') return part.descriptor ? '' : `${part.operator} ${part.target?.text}`;
    return part && 'text' in part ? part.text.slice(0, 400) : '';
  });
  return fillHoles(texts.filter(Boolean).join(' '), '…');
}
