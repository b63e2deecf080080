// What a command line starts: which program, on which script or inline code.
import { basename } from 'node:path';
import type { Language } from './facts.ts';

export interface Launch {
  /** The index of the program among the words, past `env` and its kin. */
  program: number;
  /** The interpreter's name and language, if the program is one. */
  interpreter?: { name: string; language?: Language; isSh: boolean };
  /** The index of the script's path, or of its code. With neither, an interpreter takes its code from stdin. */
  script?: number;
  code?: number;
  /** It is read into the shell that names it. */
  isSourced?: boolean;
}

const WRAPPERS = /^(env|exec|command|nohup|time|nice|timeout|gtimeout)$/;
const LANGUAGES: [RegExp, Language | undefined][] = [
  [/^(ba|da|z|k)?sh$/, 'shell'],
  [/^(python[\d.]*|uv|py)$/, 'python'],
  [/^(node|nodejs|bun|deno|tsx|ts-node)$/, 'javascript'],
  [/^(ruby|perl|php|pwsh|powershell)$/, undefined],
];
const TAKES_VALUE = /^(--(with|python|project|directory|env-file|import|require|loader|config|extra|group)|-[rWXo])$/;

export function interpreterOf(program: string): Launch['interpreter'] {
  const name = basename(program);
  const known = LANGUAGES.find(([pattern]) => pattern.test(name));
  return known && { name, language: known[1], isSh: name === 'sh' || name === 'dash' };
}

/** A word whose value is not known is `undefined`. */
export function launchOf(words: (string | undefined)[]): Launch {
  let at = 0;
  while (WRAPPERS.test(basename(words[at] ?? '')) && words[at + 1] !== '-v')
    for (at++; /^(-|\w+=|\d+s?$)/.test(words[at] ?? ''); ) at++;
  const program = at;
  if (words[at] === 'source' || words[at] === '.') return { program, script: at + 1, isSourced: true };
  if (
    /^(npx|bunx)$/.test(words[at] ?? '') &&
    /^(tsx|ts-node|bun)$/.test(words[at + (words[at + 1] === '-y' ? 2 : 1)] ?? '')
  )
    at += words[at + 1] === '-y' ? 2 : 1;
  const interpreter = interpreterOf(words[at] ?? '');
  if (!interpreter) return words[at] === undefined || words[at]?.includes('/') ? { program, script: at } : { program };
  const isRunner = /^(uv|bun|deno)$/.test(interpreter.name);
  const codeFlag =
    interpreter.language === 'shell'
      ? /^-\w*c$/
      : interpreter.language === 'python'
        ? /^-c$/
        : /^(-[ep]|-pe|--eval|-Command)$/;
  for (at++; at < words.length; at++) {
    const word = words[at];
    if (word === '-m' || word === '-n' || word === '--check') return { program };
    if (word === '-' || word === '-s') break;
    if (codeFlag.test(word ?? '')) return { program, interpreter, code: at + 1 };
    if (TAKES_VALUE.test(word ?? '')) at++;
    else if (!word?.startsWith('-') && !(isRunner && /^(run|python[\d.]*)$/.test(word ?? '')))
      return isRunner && word !== undefined && !/\.\w+$/.test(word)
        ? { program }
        : { program, interpreter, script: at };
  }
  return { program, interpreter };
}

/** The words of a script's `#!` line, without `env`. */
export function shebangOf(text: string): string[] | undefined {
  return /^#![ \t]*(.*)/
    .exec(text)?.[1]
    ?.trim()
    .replace(/^\S*\/env\s+(-S\s+)?/, '')
    .split(/\s+/);
}

export function languageByName(file: string): Language | undefined {
  return /\.py$/.test(file)
    ? 'python'
    : /\.[cm]?[jt]s$/.test(file)
      ? 'javascript'
      : /\.(ba)?sh$/.test(file)
        ? 'shell'
        : undefined;
}
