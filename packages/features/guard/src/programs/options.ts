import type { Word } from '../shell/state.ts';

export interface Options {
  /** Whether any of these was given. Names have no dashes. A long one may have been abbreviated. */
  has(...names: string[]): boolean;
  values(...names: string[]): Word[];
  /** The text of the last such option. */
  value(...names: string[]): string | undefined;
  operands: Word[];
  /** How many operands came before `--`, if there was one. */
  dashes?: number;
}

interface Syntax {
  /** The options that take a value, separated by spaces. */
  valued?: string;
  /** Short options that take a value only when it is joined to them, like sed's `-i.bak`. */
  joined?: string;
  /** Options end at the first operand, as for a program that runs another. */
  ordered?: boolean;
}

/** Reads arguments as getopt does: in any order, bundled or apart, with `=` or without. */
export function parseOptions(args: Word[], { valued = '', joined = '', ordered }: Syntax = {}): Options {
  const takesValue = new Set(valued.split(' '));
  const given: { name: string; value?: Word }[] = [];
  let operands: Word[] = [];
  let dashes: number | undefined;
  for (let index = 0; index < args.length; index++) {
    const word = args[index] as Word;
    const { text } = word;
    const isOperand = text[0] !== '-' || text === '-';
    if (text === '--' || (isOperand && ordered)) {
      dashes = isOperand ? undefined : operands.length;
      operands = operands.concat(args.slice(isOperand ? index : index + 1));
      break;
    }
    if (isOperand) operands.push(word);
    else if (text[1] === '-') {
      const [name = '', value] = text.slice(2).split(/=(.*)/s);
      given.push({
        name,
        value: value === undefined ? (takesValue.has(name) ? args[++index] : undefined) : { text: value },
      });
    } else {
      for (let at = 1; at < text.length; at++) {
        const name = text[at] as string;
        const rest = takesValue.has(name) || joined.includes(name) ? text.slice(at + 1) : undefined;
        given.push({ name, value: rest ? { text: rest } : takesValue.has(name) ? args[++index] : undefined });
        if (rest !== undefined) break;
      }
    }
  }
  const find = (names: string[]): typeof given =>
    given.filter(({ name }) => names.some((full) => full === name || (name.length > 1 && full.startsWith(name))));
  const values = (...names: string[]): Word[] => find(names).flatMap(({ value }) => value ?? []);
  return {
    has: (...names) => find(names).length > 0,
    values,
    value: (...names) => values(...names).at(-1)?.text,
    operands,
    dashes,
  };
}
