import { writeSync } from 'node:fs';
import { dispatch } from './dispatch.ts';
import type { Handler } from './handler.ts';
import { toOutput } from './output.ts';
import { parseEvent, readPayload, whenReady } from './payload.ts';
import { type AnyReply, honours } from './replies.ts';

// Stdout carries the reply and nothing else. This happens on import, because a stray log often comes before `run`.
console.log = console.info = console.debug = (...parts: unknown[]): void => console.error(...parts);

/** What a command hook gives back to the client. */
export interface Answer {
  stdout: string;
  stderr: string;
  /** Never 2, which would block. */
  exitCode: 0 | 1;
}

/**
 * Makes this process a command hook: reads the event from stdin, runs the handlers, and prints the reply.
 *
 * @example
 * run(on('SessionStart', () => ({ context: 'Deploys are frozen until Monday.' })));
 */
export function run(...handlers: Handler[]): void {
  process.stdout.write = process.stderr.write.bind(process.stderr);
  serve(async (read) => {
    const event = parseEvent(read());
    const { reply, failures } = await dispatch(handlers, event);
    const faults = failures.map(({ error }) => `A ${event.hook_event_name} hook failed: ${error.message}`);
    return answer(event.hook_event_name, reply, faults);
  });
}

/** Puts a reply and what went wrong on the way into the form in which the client will show both. */
export function answer(event: string, reply: AnyReply, faults: string[] = []): Answer {
  const stderr = faults.map((fault) => `${fault}\n`).join('');
  const canSay = honours(event, 'message');
  const message = [reply.message ?? [], canSay ? faults : []].flat().join('\n') || undefined;
  const output = toOutput(event, { ...reply, message });
  // WorktreeCreate alone wants bare text from a command hook.
  const stdout = reply.worktree ?? (Object.keys(output).length > 0 ? JSON.stringify(output) : '');
  // Exit 1 is the other way to be seen, but it would cost a reply its effect.
  return { stdout, stderr, exitCode: stderr && !stdout ? 1 : 0 };
}

/** The process around a hook. However `respond` ends, the client gets either its answer or a visible error. */
export function serve(respond: (read: () => string) => Promise<Answer>): void {
  const finish = ({ stdout, stderr, exitCode }: Answer): void => {
    process.off('beforeExit', abandoned);
    write(2, stderr);
    write(1, stdout);
    process.exit(exitCode);
  };
  const fail = (error: unknown): void => {
    const message = `A hook failed: ${error instanceof Error ? error.message : String(error)}`;
    finish({ stdout: '', stderr: `${message}\n`, exitCode: 1 });
  };
  const abandoned = (): void => fail('a handler is waiting for something that can never happen');
  process.once('beforeExit', abandoned);
  respond(readPayload).then(finish).catch(fail);
}

function write(descriptor: number, text: string): void {
  const bytes = Buffer.from(text);
  for (let done = 0; done < bytes.length; ) done += whenReady(() => writeSync(descriptor, bytes, done));
}
