import { createRequire } from 'node:module';
import { join } from 'node:path';
import { scratch } from '@pawl/scratch';
import { type Benchmark, check, execute, ratio, sideBySide, timed } from './measure.ts';

const READ_AND_PARSE = `const fs = require('fs');
const matter = require(${JSON.stringify(createRequire(import.meta.url).resolve('gray-matter'))});
const files = fs.readdirSync('.claude', { recursive: true }).filter((name) => name.endsWith('.md'));
console.log(files.filter((name) => matter(fs.readFileSync('.claude/' + name, 'utf8'), {}).data.description).length);`;
const PARAGRAPH =
  'Read the code first, as [the guide](guide.txt) says, then run the tests.\n\n```sh\nnpm test -- $(git diff --name-only)\n```\n\n';

/** The doctor over many skills, agents and commands, against a program that only reads and parses them. */
export const doctor: Benchmark = async (plugin) => {
  const { folder, env } = scratch();
  const projectOf = (count: number): string => {
    const files = Array.from({ length: count }, (_, index) => [
      `.claude/${[`skills/c${index}/SKILL.md`, `agents/c${index}.md`, `commands/c${index}.md`][index % 3]}`,
      `---\nname: c${index}\ndescription: Use when the user asks about part ${index}.\n${index % 3 === 1 ? 'tools' : 'allowed-tools'}: Read, Grep, Bash\n---\n${PARAGRAPH.repeat(40)}`,
    ]);
    return folder(`${count}`, Object.fromEntries(files)).path;
  };
  const examine =
    (count: number, project = projectOf(count)) =>
    (): void =>
      check(
        JSON.parse(execute(['node', join(plugin, 'dist/cli.cjs'), 'doctor', '--json'], project, env)).summary
          .components === count,
        'every component to be examined',
      );
  const project = projectOf(3000);
  const times = await sideBySide(7, {
    floor: timed(() =>
      check(Number(execute(['node', '-e', READ_AND_PARSE], project, env)) === 3000, 'every file to be parsed'),
    ),
    some: timed(examine(3000, project)),
    many: timed(examine(30_000)),
  });
  return [
    ratio('The doctor on 3,000 components, against reading and parsing them', times.some, times.floor, 3),
    ratio('On 30,000, against 3,000', times.many, times.some, 12),
  ];
};
