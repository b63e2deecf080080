import type { EventName, EventOf, HookEvent, ToolEventName } from './events.ts';
import type { Reply } from './replies.ts';
import type { CallOf, ToolName } from './tools.ts';

// biome-ignore lint/suspicious/noConfusingVoidType: a handler with nothing to say need not return.
type Replying<E extends EventName> = Reply<E> | undefined | void;

export type Handle<E extends EventName, Call = unknown> = (
  event: EventOf<E> & Call,
) => Replying<E> | Promise<Replying<E>>;

/** Exact tool names, or a pattern such as `/^mcp__github__/`. */
export type ToolMatcher = string | readonly string[] | RegExp;

export interface Handler {
  event: string;
  tools?: ToolMatcher;
  handle(event: HookEvent): unknown;
}

/**
 * Makes a handler for one event and, if you name them, for some tools only.
 *
 * @example
 * on('PreToolUse', 'Bash', ({ tool_input }) => {
 *   if (tool_input.command.includes('npm publish')) return { deny: 'Releases go out from CI.' };
 * });
 */
export function on<E extends EventName>(event: E, handle: Handle<NoInfer<E>>): Handler;
export function on<E extends ToolEventName>(
  event: E,
  tools: RegExp,
  handle: Handle<NoInfer<E>, CallOf<string>>,
): Handler;
export function on<E extends ToolEventName, const T extends ToolName | (string & {})>(
  event: E,
  tools: T | readonly T[],
  handle: Handle<NoInfer<E>, CallOf<NoInfer<T>>>,
): Handler;
export function on(event: string, ...rest: [handle: unknown] | [tools: ToolMatcher, handle: unknown]): Handler {
  const [tools, handle] = rest.length === 2 ? rest : [undefined, rest[0]];
  return { event, tools, handle: handle as Handler['handle'] };
}

export function matches({ event: name, tools }: Handler, event: HookEvent): boolean {
  if (name !== event.hook_event_name) return false;
  if (tools === undefined) return true;
  const tool = 'tool_name' in event ? String(event.tool_name) : '';
  return tools instanceof RegExp ? tool.search(tools) >= 0 : [tools].flat().includes(tool);
}
