import { section } from '@pawl/config';
import { type EventOf, isTool, type Reply } from '@pawl/hooks';
import type { Context } from '@pawl/runtime';
import { judge } from './judge.ts';
import type { Settings } from './schema.ts';

export async function guardCall(event: EventOf<'PreToolUse'>, context: Context): Promise<Reply<'PreToolUse'>> {
  if (!isTool(event, 'Bash') || section<Settings>(context.config, 'guard').enabled === false) return {};
  const input = event.tool_input.command;
  const { verdict, reason, rules } = await judge(input, context);
  if (verdict === 'pass') return {};
  if (await context.claim())
    await context.record('hooks', { type: 'verdict', verdict, tool: 'Bash', input, rules, reason });
  return verdict === 'deny' ? { deny: reason } : { ask: reason };
}
