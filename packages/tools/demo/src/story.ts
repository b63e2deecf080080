import { bash, type Client, rehearse, runClient, say } from '@pawl/rehearse';
import { type Folder, linkPackages, pinnedClient, scratch } from '@pawl/scratch';

const NOTES = '# Notes\n\nAn afternoon of thinking, not yet committed.\n';
const FAULTY = 'export const isFree = (price) => price == 0;';

type Print = (text: string) => void;

/** Installs pawl from a marketplace into a scratch home and plays the story. Throws if a scene does not go as told. */
export async function playStory(marketplace: string, print: Print): Promise<void> {
  const { home, repository } = scratch();
  const project = repository({
    'notes.md': '# Notes\n',
    'cart.js': 'export const isEmpty = (cart) => cart.length == 0;\n',
    'biome.json': '{}\n',
    '.gitignore': 'node_modules/\n',
  });
  linkPackages(project, import.meta.url, ['@biomejs/biome']);
  const where = { client: pinnedClient(), home: home.path, cwd: project.path };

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
  print(
    "2. cart.js has an old fault on line 1. The agent adds another from the shell, and says that it is done.\n   There is no config: pawl finds the project's own Biome.\n",
  );
  const write = `echo '${FAULTY}' >> cart.js`;
  const repair = "perl -pi -e 's/price == 0/price === 0/' cart.js";
  const script = [bash(write), say('All done.'), bash(repair), say('Repaired.')];
  const { hooks } = await rehearse({ ...where, script });
  const [first, second] = hooks.filter(({ event }) => event === 'Stop').map(({ stdout }) => JSON.parse(stdout || '{}'));
  insist(
    first?.reason?.includes('cart.js:2') && !first.reason.includes('cart.js:1'),
    'the agent was not sent back for its own fault alone',
  );
  print(line('agent', `$ ${write}\nAll done.`));
  print(line('pawl', first.reason.replace(where.home, '~')));
  print('\n3. The agent repairs it.\n');
  print(line('agent', `$ ${repair}\nRepaired.`));
  insist(second && !second.decision, 'the repair did not pass');
  print('\n   The check finds nothing new, pawl says nothing, and the turn ends.');
}

function line(speaker: string, text: string): string {
  return `   ${speaker.padEnd(7)}${text.replaceAll('\n', `\n${' '.repeat(10)}`)}`;
}

function insist(condition: unknown, failure: string): void {
  if (!condition) throw new Error(`The story went wrong: ${failure}.`);
}
