import type { Finding } from '../../finding.ts';
import { downloadFinding, injectionFinding, networkFinding } from '../dangers.ts';
import type { Taint } from './input.ts';
import { programOf, type Script, variableOf, wordsOf } from './script.ts';

const SHELL = /^(ba|z|da)?sh$/;
const DOWNLOAD = /\b(curl|wget)\b/;

export function dangersIn(script: Script, { isFromEvent }: Taint): Finding[] {
  return script.commands.flatMap((command) => {
    const program = programOf(command);
    const words = wordsOf(command);
    const place = script.placeOf(command);
    const feeder = script.feederOf(command);
    const text = script.textOf(command);
    const runsCode = program === 'eval' || (SHELL.test(program) && words.some(({ value }) => /^-\w*c/.test(value)));
    const runsStdin =
      SHELL.test(program === 'sudo' ? (words[0]?.value ?? '') : program) &&
      !runsCode &&
      words.filter(({ value }) => value[0] !== '-' && !SHELL.test(value)).length === 0;
    if (
      (runsStdin && feeder && DOWNLOAD.test(script.textOf(feeder))) ||
      ((runsCode || SHELL.test(program)) && /(\$|<)\((curl|wget)\b/.test(text))
    )
      return [downloadFinding(place)];
    if (/^(curl|wget|nc|ssh|scp)$/.test(program) && !/localhost|127\.0\.0\.1|\[::1\]/.test(text))
      return [networkFinding(place)];

    const code = runsCode
      ? words.find(({ value }) => value[0] !== '-')
      : /^(python\d?|node|osascript)$/.test(program)
        ? words[words.findIndex(({ value }) => /^-[ce]$/.test(value)) + 1 || words.length]
        : undefined;
    const isPasted = code !== undefined && code.text[0] !== "'" && isFromEvent(code) && !text.includes('@sh');
    const isFed =
      feeder !== undefined && isFromEvent(feeder) && (runsStdin || (program === 'xargs' && /sh -c .*\{\}/.test(text)));
    if (isPasted || isFed)
      return [injectionFinding(place, 'Pass it as an argument or on stdin, and never as part of the code.')];
    const bare = /^(echo|printf|\[|test|exit|return|sleep)$/.test(program)
      ? undefined
      : words.find((word) =>
          word.parts?.some((part) => (variableOf(part) ?? part.type === 'CommandExpansion') && isFromEvent(part)),
        );
    return bare
      ? [injectionFinding(script.placeOf(bare), `Put it in double quotes: "${bare.text.slice(0, 60)}".`)]
      : [];
  });
}
