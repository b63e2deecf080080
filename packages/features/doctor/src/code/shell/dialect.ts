// Bash's syntax in a script that `sh` runs.
import { spawnSync } from 'node:child_process';
import { type Node, programOf, type Script, wordsOf } from './script.ts';

const probes = new Map<string, boolean>();

/**
 * Whether this machine's `sh` takes some code of ours. It is dash on Debian and Ubuntu, but Bash on macOS and Fedora.
 */
function shTakes(code: string): boolean {
  if (!probes.has(code)) probes.set(code, spawnSync('/bin/sh', ['-c', code], { stdio: 'ignore' }).status === 0);
  return probes.get(code) === true;
}

export interface Bashism {
  node: Node;
  what: string;
  /** It fails on this machine, and not only on others. */
  failsHere: boolean;
}

export function firstBashism(script: Script): Bashism | undefined {
  const [first] = script.nodes
    .flatMap((node) => [bashismIn(script, node) ?? []].flat().map((what) => ({ node, what })))
    .map((each) => ({ ...each, failsHere: !shTakes(each.what === 'pipefail' ? 'set -o pipefail' : '[[ 1 ]]') }))
    .sort((a, b) => Number(b.failsHere) - Number(a.failsHere) || a.node.pos - b.node.pos);
  return first;
}

function bashismIn(script: Script, node: Node): string | undefined {
  const simple: Partial<Record<Node['type'], string>> = {
    TestCommand: '[[ … ]]',
    HereString: '<<<',
    ProcessSubstitution: '<(…)',
    ArrayValue: 'an array',
    ArithmeticCommand: '(( … ))',
    ArithmeticFor: 'for (( … ))',
    Replace: '${name/…/…}',
    Slice: '${name:…}',
    CaseModification: '${name,,}',
  };
  if (node.type === 'Function' && script.textOf(node).startsWith('function')) return 'the word "function"';
  if (node.type !== 'Command') return simple[node.type];
  const words = wordsOf(node).map(({ value }) => value);
  const program = programOf(node);
  if (/^(\[|test)$/.test(program) && words.includes('==')) return '== in a test';
  if (program === 'set' && words.includes('pipefail')) return 'pipefail';
  // With another way to fall back on, the author has thought of it.
  return /^(source|declare|mapfile|shopt)$/.test(program) && !script.isIn(node, 'AndOr') ? `"${program}"` : undefined;
}
