import type { EventOf, Reply } from '@pawl/hooks';
import type { Command, Context } from '@pawl/runtime';
import { judge } from './judge.ts';

export const explain: Command = {
  usage: 'explain <command>',
  summary: 'Say what the guard would do with a shell command, without running it',
  examples: ["pawl explain 'git reset --hard'"],
  async run({ args }, context) {
    const judgement = await judge(args.join(' '), context);
    return { json: judgement, text: `${judgement.verdict}\n${judgement.reason}`.trim() };
  },
};

export async function explainInClient(
  event: EventOf<'UserPromptExpansion'>,
  context: Context,
): Promise<Reply<'UserPromptExpansion'>> {
  if (event.command_name !== 'pawl:explain') return {};
  return { context: `pawl explain: ${JSON.stringify(await judge(event.command_args, context))}` };
}
