// Each marked line must be a compile error. `types.test.ts` compiles this file.
import { on, sampleEvent } from '../src/index.ts';

on('PreToolUse', ['Write', 'Edit'], ({ tool_input }) => ({ deny: tool_input.file_path }));
on('PreToolUse', /^mcp__/, async ({ tool_input }) => ({ ask: String(tool_input.query) }));
on('Stop', () => {});

// @ts-expect-error Stop is blocked, not denied.
on('Stop', () => ({ deny: 'No' }));
// @ts-expect-error A right reply does not excuse a wrong one beside it.
on('PostToolUse', () => ({ context: 'Fine', deny: 'Too late' }));
// @ts-expect-error Nor does being async.
on('SessionStart', async () => ({ context: 'Fine', block: 'No' }));
// @ts-expect-error The client reads nothing from this event.
on('SessionEnd', () => ({ message: 'Bye' }));
// @ts-expect-error There is no such reply.
on('PreToolUse', () => ({ decision: 'block' }));
// @ts-expect-error There is no such event.
on('PreToolCall', () => {});
// @ts-expect-error Read has no command.
on('PreToolUse', 'Read', ({ tool_input }) => ({ deny: tool_input.command }));
// @ts-expect-error Stop is not about a tool.
on('Stop', 'Bash', () => {});
// @ts-expect-error Stop has no prompt.
sampleEvent('Stop', { prompt: 'Hello' });
