import { drive } from '@pawl/scratch';
import { type Benchmark, check, type Figure, ratio, sideBySide, timed } from './measure.ts';
import { smallProject } from './project.ts';

const repeat = (size: number, piece: (index: number) => string): string => {
  let text = '';
  for (let index = 0; text.length < size; index++) text += piece(index);
  return text;
};

/** Ways in which a command gets long. */
const SHAPES: Record<string, (size: number) => string> = {
  'many commands': (size) => repeat(size, (n) => `v${n}=$(date); echo "$v${n}" | grep -c a && rm -f gone${n}\n`),
  'many arguments': (size) => `rm -f ${repeat(size, (n) => `gone/${n}.txt `)}`,
  'a heredoc': (size) => `python3 - <<END\n${repeat(size, (n) => `value${n} = load("$HOME/${n}")\n`)}END`,
};

/** Linear growth is 10×. Twice that leaves room for noise, and is far below the 100× of quadratic growth. */
export const growth: Benchmark = async (plugin) => {
  const { project, env } = smallProject();
  const server = await drive(plugin, project.path, env).server();
  const figures: Figure[] = [];
  for (const [name, make] of Object.entries(SHAPES)) {
    const judged = (command: string) => async (): Promise<void> => {
      const { decision, message } = await server.hook('PreToolUse', { tool_name: 'Bash', tool_input: { command } });
      check(!decision && !message, `${name} to pass`);
    };
    const times = await sideBySide(5, { usual: timed(judged(make(20_000))), tenfold: timed(judged(make(200_000))) });
    figures.push(ratio(`Analysis of 200 kB against 20 kB, as ${name}`, times.tenfold, times.usual, 20));
  }
  await server.stop();
  return figures;
};
