// A rough reader for one-liners in Python, JavaScript, Ruby, Perl and PHP. It finds calls and their literal arguments.

export interface CodeCall {
  /** The function or method. */
  name: string;
  /** The leading arguments that are known texts. For `Path('a').unlink()`, the path comes first. */
  values: string[];
  /** The code of the other arguments. */
  rest: string;
  /** It stands inside a call that prints. */
  isPrinted: boolean;
}

const STRING = String.raw`"""[^]*?(?:"""|$)|'''[^]*?(?:'''|$)|"(?:\\[^]|[^"\\\n])*"?|'(?:\\[^]|[^'\\\n])*'?|\x60(?:\\[^]|[^\x60\\])*\x60?`;
/** In the skeleton of the code, each literal is its number between two of these. */
const MARK = '§';
const LITERAL = `[rbf]?${MARK}(\\d+)${MARK}`;
const HOME = /(?:require\(§\d+§\)\.|\b(?:\w{1,20}\.){0,2})(?:homedir|home)\(\)|process\.env\.HOME|Dir\.home/g;
/** Calls that give back the path that they are given, or join several. */
const PATH_CALL = new RegExp(
  String.raw`(?:\w{1,20}\.){0,3}(?:Path|expanduser|abspath|resolve|join|glob|str)\(((?:\s?${LITERAL},?){1,9})\)`,
  'g',
);
/** On a list or a set these are harmless, so they count only on a file module or a path. */
const NEEDS_OWNER = /^(remove|delete|read)$/;

export function callsIn(code: string, { home, hashComments }: { home: string; hashComments: boolean }): CodeCall[] {
  const literals: string[] = [];
  const mark = (text: string): string => `${MARK}${literals.push(text) - 1}${MARK}`;
  const valuesIn = (text: string): string[] =>
    [...text.matchAll(new RegExp(LITERAL, 'g'))].map(([, index]) => literals[Number(index)] ?? '');
  let skeleton = code
    .replaceAll(MARK, '')
    .replace(new RegExp(`${STRING}|${hashComments ? '#' : '//'}.*`, 'g'), (token) =>
      /^[#/]/.test(token) ? '' : mark(unquote(token)),
    )
    .replace(HOME, () => mark(home))
    .replace(/\bglob (?=§)/g, '');

  for (let round = 0; round < 2; round++) {
    skeleton = withVariables(skeleton)
      .replace(PATH_CALL, (whole, list) =>
        mark(
          valuesIn(list)
            .join('/')
            .replace(/^~/, whole.includes('expanduser') ? home : '~'),
        ),
      )
      .replace(new RegExp(`${LITERAL} ?([/+]) ?${LITERAL}`, 'g'), (whole, _, operator) =>
        mark(valuesIn(whole).join(operator === '/' ? '/' : '')),
      );
  }

  const CALL = new RegExp(
    String.raw`(?<![\w$])(?:(${LITERAL}|\w{1,40})\)?(?:\.|::))?(\w{1,40})(?:\(| (?=${MARK}))(?=((?:[\s[\],]{0,9}${LITERAL}(?! ?[+%.]))*)([^\n;]{0,80}))`,
    'g',
  );
  return [...skeleton.matchAll(CALL)].flatMap(({ 1: owner = '', 3: name = '', 4: list = '', 6: rest = '', index }) => {
    if (NEEDS_OWNER.test(name) && !/^(os|fs|fse|File|FileUtils|Deno|IO)$/.test(owner)) return [];
    const isPathMethod =
      /^(unlink|rmdir|write_text|write_bytes|read_text|open)$/.test(name) &&
      !/^(node:)?fs/.test(valuesIn(owner)[0] ?? 'fs');
    const line =
      skeleton
        .slice(Math.max(0, index - 80), index)
        .split(/[\n;]/)
        .at(-1) ?? '';
    const isPrinted = /\b(print|puts|echo|console\.\w+|stdout\.write)\b(?!.*\b(len|bool)\()/.test(line);
    return [{ name, values: valuesIn(isPathMethod ? owner + list : list), rest, isPrinted }];
  });
}

/** Puts a literal in place of a variable that is set to it once. */
function withVariables(skeleton: string): string {
  const known = new Map<string, string | undefined>();
  for (const [, name = '', literal] of skeleton.matchAll(
    new RegExp(String.raw`(?<![\w.])(\w{1,40}) ?= ?(?:(${LITERAL})(?= ?(?:[\n;]|$))|[^=])`, 'g'),
  )) {
    known.set(name, known.has(name) ? undefined : literal);
  }
  for (const [, name = '', literal] of skeleton.matchAll(
    new RegExp(String.raw`\bfor (\w{1,40}) in \[?(${LITERAL})`, 'g'),
  ))
    known.set(name, literal);
  return known.size === 0
    ? skeleton
    : skeleton.replace(/(?<![\w.§])\w{1,40}\b(?! ?[=(])/g, (name) => known.get(name) ?? name);
}

function unquote(token: string): string {
  const width = /^("""|''')/.test(token) ? 3 : 1;
  return token.slice(width, -width).replace(/\\([\\'"])/g, '$1');
}
