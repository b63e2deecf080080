// Follows a script's control flow without running it. Each function gives what the node would print.
import { parseShell, type Syntax, substitutionsIn } from '@pawl/shell/parse';
import type { Condition } from '../effects.ts';
import { runCommand } from './command.ts';
import { expandValues, expandWord, runSubstitutions } from './expand.ts';
import { FRESH_NUMBER } from './parameters.ts';
import { globbed } from './paths.ts';
import { withRedirects } from './redirects.ts';
import { assign, deeper, type Shell, spend, subshell, variableOf } from './state.ts';
import { runTest } from './tests.ts';
import { hasHole } from './unknown.ts';

type Node = Syntax.Statement['command'] | Syntax.CompoundList;

const MOST_VALUES = 16;
const ENDS_SCRIPT = /^(exit|return|continue|break|die|fail)$/;

export function runScript(shell: Shell, text: string, stdin = ''): string {
  spend(shell, text.length >> 3);
  return deeper(shell, () => runStatements(shell, parseShell(text).commands, stdin));
}

export function runStatements(shell: Shell, statements: readonly Syntax.Statement[], stdin: string): string {
  let output = '';
  for (const { command, background } of statements) {
    output += runNode(background ? subshell(shell) : shell, command, stdin);
    // The classic accident: `cd` fails, and the next line runs where the shell still is.
    if (!shell.flags.errexit) shell.cwd = shell.cwdIfFailed ?? shell.cwd;
    shell.cwdIfFailed = undefined;
  }
  return output;
}

export function runNode(shell: Shell, node: Node, stdin: string): string {
  spend(shell, 1);
  shell.succeeded = undefined;
  switch (node.type) {
    case 'Command':
      return runCommand(shell, node, stdin);
    case 'CompoundList':
      return runStatements(shell, node.commands, stdin);
    case 'BraceGroup':
      return runNode(shell, node.body, stdin);
    case 'Subshell':
    case 'Coproc':
      return runNode(subshell(shell), node.body, stdin);
    case 'Pipeline':
      return runPipeline(shell, node, stdin);
    case 'AndOr':
      return runAndOr(shell, node, stdin);
    case 'Redirected':
      return withRedirects(shell, node.redirects, stdin, 'A redirection', (input) =>
        runNode(shell, node.command, input),
      );
    case 'Function':
      shell.functions.set(node.name.value, node.body);
      return '';
    case 'If':
      return withNoOutcome(shell, runIf(shell, node, stdin));
    case 'Case':
      for (const word of [node.word, ...node.items.flatMap(({ pattern }) => pattern)]) runSubstitutions(shell, word);
      return node.items.map(({ body }) => perhaps(shell, (inner) => runNode(inner, body, stdin))).join('');
    case 'For':
    case 'Select':
      return withNoOutcome(shell, runFor(shell, node, stdin));
    case 'While':
      return runWhile(shell, node, stdin);
    case 'ArithmeticFor':
      for (const part of [node.initialize, node.test, node.update]) if (part) runSubstitutions(shell, part);
      if (node.initialize?.type === 'ArithmeticBinary' && node.initialize.left.type === 'ArithmeticWord') {
        assign(shell, node.initialize.left.value, FRESH_NUMBER);
      }
      return perhaps(shell, (inner) => runNode(inner, node.body, stdin));
    case 'TestCommand':
      runSubstitutions(shell, node);
      runTest(shell, wordsOfTest(shell, node.expression));
      return '';
    case 'ArithmeticCommand':
      runSubstitutions(shell, node);
      return '';
  }
}

/** Runs code that may or may not run. Afterwards, a variable that it set has either value. */
function perhaps(shell: Shell, action: (inner: Shell) => string, afterFailed?: Condition['afterFailed']): string {
  const inner = subshell(shell, { condition: { parent: shell.condition, afterFailed }, functions: shell.functions });
  const output = action(inner);
  spend(shell, inner.variables.size);
  for (const [name, now] of inner.variables) {
    const before = variableOf(shell, name);
    const items = [...new Set([...now.items, ...(before?.items ?? [])])].slice(0, MOST_VALUES);
    shell.variables.set(name, before ? { items, either: items.length > 1 } : now);
  }
  return output;
}

function runPipeline(shell: Shell, { commands, prefixes }: Syntax.Pipeline, stdin: string): string {
  const output = commands.reduce(
    (input, each) => runNode(commands.length > 1 ? subshell(shell) : shell, each, input),
    stdin,
  );
  if (shell.succeeded !== undefined && prefixes.some(({ type }) => type === 'Negation'))
    shell.succeeded = !shell.succeeded;
  return output;
}

/** Steps joined by `&&` are taken to succeed, unless they follow a mere test. Steps after `||` run if they did not. */
function runAndOr(shell: Shell, node: Syntax.AndOr, stdin: string, start = 0): string {
  const { effects } = shell.analysis;
  let from = effects.length;
  let output = '';
  for (let index = start; index < node.commands.length; index++) {
    const command = node.commands[index] as Node;
    const operator = index === start ? undefined : node.operators[index - 1];
    if (operator && shell.succeeded === (operator === '||')) continue;
    if (operator === '||') {
      const where = { cwd: shell.cwdIfFailed ?? shell.cwd, cwdIfFailed: undefined };
      output += perhaps(shell, (inner) => runNode(Object.assign(inner, where), command, stdin), [from, effects.length]);
      Object.assign(shell, where, { succeeded: undefined }, endsScript(command) && { cwd: shell.cwd });
    } else if (operator && shell.succeeded === undefined && start === 0 && isTest(node.commands[index - 1] as Node)) {
      return output + perhaps(shell, (inner) => runAndOr(inner, node, stdin, index));
    } else {
      from = effects.length;
      output += runNode(shell, command, stdin);
    }
  }
  return withNoOutcome(shell, output);
}

/** The outcome of a test inside a larger command is not that command's. */
function withNoOutcome(shell: Shell, output: string): string {
  shell.succeeded = undefined;
  return output;
}

function isTest(node: Node): boolean {
  return (
    node.type === 'TestCommand' || (node.type === 'Command' && /^(test|\[|false|grep)$/.test(node.name?.value ?? ''))
  );
}

function endsScript(node: Node | undefined): boolean {
  if (node?.type === 'BraceGroup') return endsScript(node.body.commands.at(-1)?.command);
  return node?.type === 'Command' && ENDS_SCRIPT.test(node.name?.value ?? '');
}

function runIf(shell: Shell, node: Syntax.If, stdin: string): string {
  const { effects } = shell.analysis;
  const from = effects.length;
  let output = '';
  for (const { clause, then } of [node, ...node.elif]) {
    // The body runs only if a `cd` in the clause worked, and the script goes on from either place.
    const { cwd, flags } = shell;
    shell.flags = { ...flags, errexit: true };
    output += runNode(shell, clause, stdin);
    shell.flags = flags;
    if (shell.succeeded === false) continue;
    if (shell.succeeded && clause === node.clause) return output + runNode(shell, then, stdin);
    output += perhaps(shell, (inner) => runNode(inner, then, stdin));
    shell.cwd = cwd;
  }
  const otherwise = node.else;
  return otherwise
    ? output + perhaps(shell, (inner) => runNode(inner, otherwise, stdin), [from, effects.length])
    : output;
}

function runFor(shell: Shell, { name, wordlist, body }: Syntax.For | Syntax.Select, stdin: string): string {
  const written = wordlist?.flatMap((word) => expandWord(shell, word));
  const words =
    written?.flatMap((word) => globbed(shell, word)) ??
    variableOf(shell, '@')?.items.map((text) => ({ text, listed: false }));
  const { repeated } = shell;
  let output = '';
  for (const { text, listed } of words ?? []) {
    assign(shell, name.value, text);
    shell.repeated = repeated || listed || hasHole(text);
    output += runNode(shell, body, stdin);
  }
  shell.repeated = repeated;
  return output;
}

/** A loop that reads its input goes round once for each line. Any other is followed once. */
function runWhile(shell: Shell, { clause, body }: Syntax.While, stdin: string): string {
  const lines = shell.analysis.unknowns.reveal(stdin).split('\n').filter(Boolean);
  return perhaps(shell, (inner) => {
    inner.repeated ||= lines.length > 0;
    return (lines.length > 0 ? lines : [''])
      .map((line) => runNode(inner, clause, line) + runNode(inner, body, ''))
      .join('');
  });
}

/** A `[[ … ]]` that tests one thing about a plain word, as the arguments that `test` would get. */
function wordsOfTest(shell: Shell, expression: Syntax.TestExpression): string[] {
  if (expression.type === 'TestNot')
    return [...expression.negations.map(() => '!'), ...wordsOfTest(shell, expression.operand)];
  if (expression.type === 'TestLogical')
    return expression.operands.flatMap((operand) => [...wordsOfTest(shell, operand), '-a']);
  const isPlain = expression.type === 'TestUnary' && substitutionsIn(expression).length === 0;
  return isPlain ? [expression.operator, ...expandValues(shell, expression.operand)] : [];
}
