// Interpreters of other languages. Only calls whose target is written out in the code are understood.
import {
  bareName,
  type Call,
  hazard,
  type Program,
  type Programs,
  readFile,
  remove,
  texts,
  wordsOf,
  writeFile,
} from '../shell/call.ts';
import { spend, type Word } from '../shell/state.ts';
import { ANYTHING } from '../shell/unknown.ts';
import { destructiveSql } from './databases.ts';
import { editInPlace } from './files.ts';
import { type CodeCall, callsIn } from './inline-code.ts';
import { parseOptions } from './options.ts';
import { checkDownload } from './shells.ts';

export const interpreters: Programs = {
  'python pypy': interpreter('c', 'm W X'),
  'node nodejs tsx ts-node': interpreter('e p eval print', 'r require import loader env-file'),
  'ruby perl': interpreter('e E', 'r I M'),
  php: interpreter('r', 'd'),
  deno: (call) => (call.args[0]?.text === 'eval' ? runCode(call, call.args.at(-1)?.text ?? '') : undefined),
};

/** Scripts that are a framework's command line. */
const FRAMEWORK_SCRIPTS = /^(manage\.py|artisan|console|ace|rails|rake|prisma|typeorm|sequelize|knex)$/;

function interpreter(codeOptions: string, valued: string): Program {
  return (call) => {
    const args = call.args.map((word) => (word.text === '-pe' && call.name === 'node' ? { text: '-p' } : word));
    const module = texts(args).indexOf('-m');
    if (module >= 0 && bareName(call.name) === 'python') return call.run(args.slice(module + 1));
    const options = parseOptions(args, { valued: `${codeOptions} ${valued}`, joined: 'i', ordered: true });
    const inline = texts(options.values(...codeOptions.split(' '))).join('\n');
    const [script] = options.operands;
    if (inline && options.has('i') && /perl|ruby/.test(call.name)) return editInPlace(call, options.operands, inline);
    if (inline) return runCode(call, inline, call.name.startsWith('node') && options.has('p', 'print'));
    const isPawl =
      script?.text.endsWith('/cli.cjs') && /^(recipes|hooks|doctor)$/.test(options.operands[1]?.text ?? '');
    if (isPawl || (script && FRAMEWORK_SCRIPTS.test(bareName(script.text)))) return call.run(options.operands);
    const code = script && script.text !== '-' ? readFile(call, script) : call.stdin;
    return checkDownload(call, code) ? ANYTHING : runCode(call, code);
  };
}

function runCode(call: Call, code: string, printsResult = false): string {
  spend(call.shell, code.length >> 4);
  const calls = callsIn(code, { home: call.shell.analysis.host.home, hashComments: !/node|ts|deno/.test(call.name) });
  return ANYTHING + calls.map((each) => carryOut(call, each, printsResult) ?? '').join('');
}

function carryOut(call: Call, { name, values, rest, isPrinted }: CodeCall, printsResult: boolean): ReturnType<Program> {
  const [first, second = ''] = values;
  if (/^(drop_all|dropDatabase|drop_database|flushall|flushdb|flushAll)$/.test(name))
    return hazard(call, 'database.destroy', `${name}()`);
  if (first === undefined) return undefined;
  const path: Word = { text: first, glob: /[*?]/.test(first) ? first : undefined };
  if (/^(rmtree|remove_tree|rm_rf?|remove_dir|remove_entry|rimraf(Sync)?|removeSync|emptyDir(Sync)?)$/.test(name))
    return remove(call, [path], true);
  if (/^(remove|unlink(Sync)?|rm(Sync|_f)?|rmdir(Sync)?|delete)$/.test(name))
    return remove(call, [path], rest.includes('recursive'));
  if (/^(writeFile(Sync)?|write_text|write_bytes|file_put_contents|truncate(Sync)?)$/.test(name))
    return writeFile(call, path, second);
  if (name === 'open' && /^[wa]/.test(second)) return writeFile(call, path, ANYTHING, { append: second[0] === 'a' });
  if (/^(open|read_text|readFile(Sync)?|read|file_get_contents|dotenv_values)$/.test(name))
    return isPrinted || printsResult ? readFile(call, path) : undefined;
  if (
    /^(system|popen|exec(Sync)?|shell_exec|run|call|check_call|check_output|Popen|spawn(Sync)?|execFile(Sync)?|execute(script)?|query)$/.test(
      name,
    )
  ) {
    const statement = destructiveSql(first);
    if (statement && !call.source.includes(':memory:')) return hazard(call, 'database.destroy', statement);
    // The same names run SQL, patterns and much else, so only what starts like a command that we know is followed.
    if (/^(sudo |cd |rm|git|find|cat|mv|sh|bash|docker|psql)\b/.test(first))
      return values.length > 1 && !first.includes(' ') ? call.run(wordsOf(...values)) : call.script(first);
  }
  return undefined;
}
