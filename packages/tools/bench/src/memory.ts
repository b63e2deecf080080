import { drive } from '@pawl/scratch';
import { type Benchmark, check, execute } from './measure.ts';
import { HARMLESS, smallProject } from './project.ts';

const CALLS = 10_000;

/** The resident server's memory after a very long session, in which one call in a hundred is stopped. */
export const memory: Benchmark = async (plugin) => {
  const { project, env } = smallProject();
  project.write({ 'README.md': 'Unsaved\n' });
  const server = await drive(plugin, project.path, env).server();
  await server.request('tools/list');
  for (let index = 0; index < CALLS; index++) {
    const isHarmful = index % 100 === 0;
    const command = `${isHarmful ? 'git reset --hard' : HARMLESS} # ${index}`;
    const { decision } = await server.hook('PreToolUse', { tool_name: 'Bash', tool_input: { command } });
    await server.hook('PostToolUse', {
      tool_name: 'Bash',
      tool_input: { command },
      tool_response: { stdout: `${index}\n`.repeat(200) },
    });
    check(decision === (isHarmful ? 'ask' : undefined), `the right verdict on ${command}`);
  }
  const kilobytes = Number(execute(['ps', '-o', 'rss=', '-p', String(server.process.pid)], project.path, env));
  await server.stop();
  return [{ what: 'The resident server after 10,000 calls', value: (kilobytes * 1024) / 1e6, unit: ' MB', limit: 100 }];
};
