import { type Client, runClient } from './client.ts';
import { startModel } from './model.ts';
import { type Outcome, readOutcome } from './outcome.ts';
import type { Step } from './script.ts';

export interface Rehearsal extends Client {
  /** What the model does, in order. When the script runs out, the model says "Done." */
  script?: Step[];
  prompt?: string;
  /** Plugin folders to load for this run only. */
  plugins?: string[];
  /** Tools that run without a permission prompt. By default, the shell and the file tools. */
  allow?: string[];
  /** More flags for the client, such as `--strict-mcp-config`. */
  flags?: string[];
  /** Settings over all but the managed ones. With these, no settings file can send the client to another model. */
  settings?: { env?: Record<string, string>; [key: string]: unknown };
  /** Ends the client when the model gets this request, counting from 1. */
  endsAt?: number;
}

const EVERYDAY_TOOLS = ['Bash', 'Read', 'Write', 'Edit', 'NotebookEdit', 'Grep', 'Glob', 'Agent', 'Skill'];

/**
 * Runs the real client for one prompt against a scripted model. The calls in the script really run.
 *
 * @example
 * const { calls } = await rehearse({ client, home, cwd, plugins: [pawl], script: [bash('git reset --hard')] });
 * calls[0].failed; // true
 */
export async function rehearse(rehearsal: Rehearsal): Promise<Outcome> {
  const { script = [], prompt = 'Do the work.', plugins = [], allow = EVERYDAY_TOOLS, flags = [] } = rehearsal;
  const { settings, endsAt = Number.POSITIVE_INFINITY } = rehearsal;
  const ending = new AbortController();
  const model = await startModel(script, ({ requests }) => {
    // The client may still have a line or two to print.
    if (requests.length >= endsAt) setTimeout(() => ending.abort(), 100);
    return requests.length >= endsAt;
  });
  const arrivals: number[] = [];
  const args = [
    ...['--print', '--output-format', 'stream-json', '--verbose', '--include-hook-events'],
    ...(flags.includes('--permission-mode') ? [] : ['--permission-mode', 'manual']),
    ...plugins.flatMap((folder) => ['--plugin-dir', folder]),
    ...(allow.length > 0 ? ['--allowedTools', ...allow] : []),
    ...(settings
      ? ['--settings', JSON.stringify({ ...settings, env: { ...settings.env, ANTHROPIC_BASE_URL: model.url } })]
      : []),
    ...flags,
  ];
  try {
    const env = { ...rehearsal.env, ANTHROPIC_BASE_URL: model.url };
    const { exitCode, stdout, stderr } = await runClient(
      { ...rehearsal, env, signal: ending.signal, onLine: () => arrivals.push(performance.now()) },
      args,
      prompt,
    );
    if (model.exchange.errors.length > 0) throw model.exchange.errors[0];
    if (!stdout.includes('"type":"result"') && !ending.signal.aborted) {
      const how = exitCode === null ? 'was killed' : `exited with ${exitCode}`;
      throw new Error(`The client ${how} before it finished the turn.\n${stderr || stdout.slice(-2000)}`);
    }
    return readOutcome(stdout, arrivals, model.exchange);
  } finally {
    model.close();
  }
}
