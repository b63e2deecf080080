// Asks the real interpreter whether code parses. None of these runs any of it.
import { spawnSync } from 'node:child_process';
import { tmpdir } from 'node:os';
import { compileFunction } from 'node:vm';
import type { Environment } from '@pawl/config';
import { type Finding, finding } from '../finding.ts';
import type { Source } from './facts.ts';

const PYTHON = `import sys
sys.path = [folder for folder in sys.path if folder]
import json
from importlib.util import find_spec
def fault(text, imports):
    try: compile(text, 'hook', 'exec', dont_inherit=True)
    except SyntaxError as error: return [error.lineno or 1, error.msg]
    except Exception: pass
    return next((name for name in imports if name and not find_spec(name)), None)
print(json.dumps([fault(*script) for script in json.load(sys.stdin)]))`;

function ask(
  program: string,
  args: string[],
  input: string,
  env: Environment,
): { status: number | null; stdout: string; stderr: string } {
  // Away from the project, so that no version manager or start-up file of its own is consulted.
  return spawnSync(program, args, {
    input,
    encoding: 'utf8',
    cwd: tmpdir(),
    timeout: 20_000,
    env: { PATH: env.PATH, HOME: env.HOME },
  });
}

function syntaxFinding({ text, place }: Source, line: number, message: string, isDoubtful = false): Finding {
  const from = Math.min(
    text.split('\n', line - 1).reduce((sum, each) => sum + each.length + 1, 0),
    Math.max(text.trimEnd().length - 1, 0),
  );
  const to = from + (/.*/.exec(text.slice(from))?.[0].length ?? 0);
  return finding(
    'script.syntax',
    place(from, to),
    `This does not parse (${message.trim()}), so the hook fails every time.`,
    'Correct the syntax.',
    { isDoubtful },
  );
}

export function shellSyntax(source: Source, isSh: boolean, env: Environment): Finding[] {
  const { status, stderr } = ask(
    isSh ? '/bin/sh' : 'bash',
    [...(isSh ? [] : ['-O', 'extglob']), '-n'],
    source.text,
    env,
  );
  const [, line = '1', message = ''] = /(\d+): (.*)/.exec(stderr ?? '') ?? [];
  return status ? [syntaxFinding(source, Number(line), message)] : [];
}

export function javascriptSyntax(source: Source, env: Environment): Finding[] {
  try {
    compileFunction(source.text.replace(/^#!/, '//'));
    return [];
  } catch {
    const { status, stderr } = ask(process.execPath, ['--input-type=module', '--check'], source.text, env);
    return status
      ? [
          syntaxFinding(
            source,
            Number(/\]:(\d+)/.exec(stderr)?.[1] ?? 1),
            /SyntaxError: (.*)/.exec(stderr)?.[1] ?? 'a syntax error',
          ),
        ]
      : [];
  }
}

export interface PythonCheck {
  source: Source;
  /** The hook may get a newer Python than the one on PATH. */
  isDoubtful: boolean;
  /** The packages that this Python must have. */
  imports: { name: string; from: number; to: number }[];
}

/** All at once, since Python is slow to start. */
export function pythonSyntax(checks: PythonCheck[], env: Environment): Finding[][] {
  const input = JSON.stringify(checks.map(({ source, imports }) => [source.text, imports.map(({ name }) => name)]));
  const answer = checks.length > 0 ? ask('python3', ['-W', 'ignore', '-c', PYTHON], input, env) : undefined;
  const faults: ([number, string] | string | null)[] = answer?.status === 0 ? JSON.parse(answer.stdout) : [];
  return checks.map(({ source, isDoubtful, imports }, index) => {
    const fault = faults[index];
    const missing = imports.find(({ name }) => name === fault);
    if (missing)
      return [
        finding(
          'path.program',
          source.place(missing.from, missing.to),
          `Python has no module ${missing.name} here, so the script fails as it starts.`,
          'Install it, or put it beside the script.',
        ),
      ];
    return Array.isArray(fault) ? [syntaxFinding(source, ...fault, isDoubtful)] : [];
  });
}
