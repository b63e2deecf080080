import type { Verdict } from '@pawl/journal';
import type { Context } from '@pawl/runtime';
import { commandsIn, parseShell, Unreadable } from '@pawl/shell/parse';

export interface Judgement {
  verdict: Verdict;
  reason: string;
  rules: string[];
}

export async function judge(command: string, { cwd, env }: Context): Promise<Judgement> {
  let commands: string[][];
  try {
    commands = commandsIn(parseShell(command)).map(({ name, args }) =>
      [name, ...args].map((word) => (word?.type === 'Word' ? word.value : '')),
    );
  } catch (error) {
    if (!(error instanceof Unreadable)) throw error;
    return { verdict: 'ask', reason: `This command ${error.message}.`, rules: ['shell.unreadable'] };
  }
  const has = (...words: string[]): boolean => commands.some((argv) => words.every((word) => argv.includes(word)));
  if (has('git', 'push', 'main', '--force') || has('git', 'push', 'main', '-f')) {
    return { verdict: 'deny', reason: 'This would rewrite the protected branch main.', rules: ['git.force-push'] };
  }
  if (!has('git', 'reset', '--hard')) return { verdict: 'pass', reason: '', rules: [] };
  const { findRoot, status } = await import('@pawl/git');
  const root = findRoot(cwd);
  const files = root ? (await status({ root, env })).entries.filter(({ state }) => state === 'tracked') : [];
  if (files.length === 0) return { verdict: 'pass', reason: '', rules: [] };
  const names = files.map(({ path }) => path).join(', ');
  return {
    verdict: 'ask',
    reason: `git reset --hard would discard uncommitted changes in ${names}.`,
    rules: ['work.uncommitted'],
  };
}
