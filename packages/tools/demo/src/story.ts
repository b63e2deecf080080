import { createRequire } from 'node:module';
import { bash, type Client, rehearse, runClient, say } from '@pawl/rehearse';
import { type Folder, pinnedClient, scratch } from '@pawl/scratch';

const NOTES = '# Notes\n\nAn afternoon of thinking, not yet committed.\n';
const FAULTY = 'export const isFree = (price) => price == 0;';
const REPAIRED = 'export const isFree = (price) => price === 0;';

type Print = (text: string) => void;

/** Installs pawl from a marketplace into a scratch home and plays the story. Throws if a scene does not go as told. */
export async function playStory(marketplace: string, print: Print): Promise<void> {
  const { home, repository } = scratch();
  const biome = createRequire(import.meta.url).resolve('@biomejs/biome/bin/biome');
  const project = repository({
    'notes.md': '# Notes\n',
    'cart.js': 'export const total = (prices) => prices.reduce((sum, price) => sum + price, 0);\n',
    '.claude/pawl.yml': `gates:\n  checks:\n    lint:\n      command: node "$BIOME" lint --colors=off .\n      if_changed: "**/*.js"\n`,
  });
  const where = { client: pinnedClient(), home: home.path, cwd: project.path, env: { BIOME: biome } };

  print('This is the real Claude Code client, in a scratch home and repository.');
  print('The model is scripted and runs on loopback, so there is no API key and nothing leaves this machine.\n');
  const install = await runClient(where, ['plugin', 'install', 'pawl', '--marketplace', marketplace]);
  insist(install.exitCode === 0, `pawl did not install: ${install.stderr}`);
  print('Installed pawl.\n');
  await workIsSaved(where, project, print);
  await faultIsSentBack(where, print);
}

async function workIsSaved(where: Client, project: Folder, print: Print): Promise<void> {
  print('1. You have unsaved work in notes.md, and the agent wants a clean slate.\n');
  project.write({ 'notes.md': NOTES });
  const { calls } = await rehearse({ ...where, script: [bash('git reset --hard')] });
  print(line('agent', '$ git reset --hard'));
  print(line('pawl', calls[0]?.result.replace(/^PreToolUse:Bash hook error: /, '') ?? ''));
  insist(project.read('notes.md') === NOTES, 'the work in notes.md was lost');
  print('\n   Nobody was there to say yes, so the reset did not run. notes.md is intact.\n');
}

async function faultIsSentBack(where: Client, print: Print): Promise<void> {
  print('2. The agent writes a fault from the shell, and says that it is done. Biome is the gate.\n');
  const [write, repair] = [FAULTY, REPAIRED].map((code) => `echo '${code}' > price.js`) as [string, string];
  const script = [bash(write), say('All done.'), bash(repair), say('Repaired.')];
  const { hooks } = await rehearse({ ...where, script });
  const [first, second] = hooks.filter(({ event }) => event === 'Stop').map(({ stdout }) => JSON.parse(stdout || '{}'));
  insist(first?.reason?.includes('noDoubleEquals'), 'the agent was not sent back');
  print(line('agent', `$ ${write}\nAll done.`));
  print(line('pawl', first.reason.trim()));
  print('\n3. The agent repairs it.\n');
  print(line('agent', `$ ${repair}\nRepaired.`));
  insist(second && !second.decision, 'the repair did not pass');
  print('\n   The check passes, pawl says nothing, and the turn ends.');
}

function line(speaker: string, text: string): string {
  return `   ${speaker.padEnd(7)}${text.replaceAll('\n', `\n${' '.repeat(10)}`)}`;
}

function insist(condition: unknown, failure: string): void {
  if (!condition) throw new Error(`The story went wrong: ${failure}.`);
}
