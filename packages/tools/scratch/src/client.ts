import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

/** The path of the Claude Code binary that the lockfile pins. */
export function pinnedClient(): string {
  const wrapper = createRequire(import.meta.url).resolve('@anthropic-ai/claude-code/package.json');
  const native = `@anthropic-ai/claude-code-${process.platform}-${process.arch}/package.json`;
  return join(dirname(createRequire(wrapper).resolve(native)), 'claude');
}
