import { drive } from '@pawl/scratch';
import { type Benchmark, check, execute, ratio, sideBySide, timed } from './measure.ts';
import { largeProject } from './project.ts';

/**
 * The peak, in kB. `resourceUsage` would count the benchmark's own memory too, which a child inherits until its exec.
 */
const REPORT_MEMORY = String.raw`const fs = require('fs');
process.on('exit', () => {
  const status = fs.existsSync('/proc/self') ? fs.readFileSync('/proc/self/status', 'utf8') : '';
  const peak = /VmHWM:\s*(\d+)/.exec(status)?.[1] ?? process.memoryUsage().rss / 1024;
  fs.appendFileSync(process.env.HOME + '/memory', peak + '\n');
});`;

/** What every turn costs in a large repository: a checkpoint at the prompt, and a Stop with nothing to check. */
export function turn(files: number): Benchmark {
  return async (plugin) => {
    const { home, project, env: base } = largeProject(files);
    project.write({ 'src/7/700.ts': 'Unsaved', 'src/7/draft.ts': 'Unsaved' });
    home.write({ 'empty.cjs': '', 'memory.cjs': REPORT_MEMORY });
    const { env, command } = drive(plugin, project.path, base);
    const hook =
      (event: string, more = {}) =>
      (): void => {
        const payload = JSON.stringify({ hook_event_name: event, session_id: 's', cwd: project.path, prompt: 'Go' });
        check(execute(['/bin/sh', '-c', command(event)], project.path, { ...env, ...more }, payload) === '', 'silence');
      };
    hook('UserPromptSubmit')();
    const times = await sideBySide(files > 50_000 ? 8 : 20, {
      floor: timed(() =>
        [
          ['node', home.at('empty.cjs')],
          ['git', 'status', '--porcelain'],
        ].map((argv) => execute(argv, project.path, env)),
      ),
      checkpoint: timed(hook('UserPromptSubmit')),
      stop: timed(hook('Stop')),
    });
    check(home.has('.claude/pawl/checkpoints') && !home.has('.claude/pawl/results'), 'checkpoints, and no check run');
    for (const event of ['UserPromptSubmit', 'Stop'])
      hook(event, { NODE_OPTIONS: `--require "${home.at('memory.cjs')}"` })();
    const kilobytes = Math.max(...home.read('memory').trim().split('\n').map(Number));
    const size = `${files.toLocaleString('en')} files`;
    return [
      ratio(`A checkpoint of ${size}, against Node plus git status`, times.checkpoint, times.floor, 1.6),
      ratio(`An idle Stop in ${size}, against the same`, times.stop, times.floor, 1.6),
      { what: 'The most memory that either hook takes', value: (kilobytes * 1024) / 1e6, unit: ' MB', limit: 100 },
    ];
  };
}
