import { drive } from '@pawl/scratch';
import { type Benchmark, check, execute, ratio, sideBySide, timed } from './measure.ts';
import { largeProject } from './project.ts';

/** A call that puts work at stake, snapshot and record included, through the resident server. */
export const judgedDelete: Benchmark = async (plugin) => {
  const { project, env } = largeProject(20_000);
  project.write({ 'src/7/700.ts': 'Unsaved', 'src/7/draft.ts': 'Unsaved' });
  const server = await drive(plugin, project.path, env).server();
  const judged = (command: string) => async (): Promise<void> => {
    const { reason } = await server.hook('PreToolUse', { tool_name: 'Bash', tool_input: { command } });
    check(reason?.includes('A copy is saved'), `${command} to be saved and asked about`);
  };
  const times = await sideBySide(20, {
    status: timed(() => execute(['git', 'status', '--porcelain'], project.path, env)),
    tree: timed(judged('rm -rf src')),
    folder: timed(judged('rm -rf src/7')),
    search: timed(judged("find src -name '*.ts' -delete")),
  });
  await server.stop();
  return [
    ratio('A judged delete of all 20,000 files, against git status', times.tree, times.status, 3),
    ratio('The same of one folder of 100', times.folder, times.status, 3),
    ratio('The same by find', times.search, times.status, 3),
  ];
};
