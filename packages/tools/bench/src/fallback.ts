import { drive } from '@pawl/scratch';
import { type Benchmark, check, execute, ratio, sideBySide, timed } from './measure.ts';
import { HARMLESS, smallProject } from './project.ts';

/** The command hook as a whole process, shell included, when no server is up. */
export const fallback: Benchmark = async (plugin) => {
  const { home, project, env: base } = smallProject();
  const { env, command } = drive(plugin, project.path, base);
  const empty = home.write({ 'empty.cjs': '' }).at('empty.cjs');
  const hook = (event: string) => (): void => {
    const call = {
      tool_name: 'Bash',
      tool_input: { command: HARMLESS },
      tool_use_id: 'toolu_1',
      tool_response: { stdout: 'A line of output\n'.repeat(50) },
    };
    const payload = JSON.stringify({ hook_event_name: event, session_id: 's', cwd: project.path, ...call });
    check(execute(['/bin/sh', '-c', command(event)], project.path, env, payload) === '', 'silence');
  };
  const times = await sideBySide(60, {
    empty: timed(() => execute(['node', empty], project.path, env)),
    before: timed(hook('PreToolUse')),
    after: timed(hook('PostToolUse')),
  });
  return [
    ratio('The fallback before a call, against an empty Node process', times.before, times.empty, 1.5),
    ratio('The fallback after a call, against an empty Node process', times.after, times.empty, 1.5),
  ];
};
