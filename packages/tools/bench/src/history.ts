import { join } from 'node:path';
import { drive, writeHistory } from '@pawl/scratch';
import { type Benchmark, check, execute, peakOf, ratio, sideBySide, timed } from './measure.ts';
import { smallProject } from './project.ts';

/** The report and the start of a session, over journals of three sizes. */
export const history: Benchmark = async (plugin) => {
  const [small, medium, large] = [10_000, 100_000, 1_000_000].map((records) => journalOf(records, plugin)) as [
    Journal,
    Journal,
    Journal,
  ];
  const reports = await sideBySide(3, { medium: timed(medium.report), large: timed(large.report) });
  const starts = await sideBySide(30, { small: timed(small.start), large: timed(large.start) });
  return [
    ratio('A report over a million records, against 100,000', reports.large, reports.medium, 12),
    { what: 'Its peak memory', value: large.peak(), unit: ' MB', limit: 200 },
    ratio('Session start with a million records, against 10,000', starts.large, starts.small, 1.15),
  ];
};

interface Journal {
  report(): void;
  peak(): number;
  start(): void;
}

function journalOf(records: number, plugin: string): Journal {
  const { home, project, env: base } = smallProject();
  writeHistory(home.at('.claude/pawl'), project.path, records);
  const { env, command } = drive(plugin, project.path, base);
  const report = ['node', join(plugin, 'dist/cli.cjs'), 'metrics', '--json', '--html', home.at('report.html')];
  const event = JSON.stringify({
    hook_event_name: 'SessionStart',
    session_id: 's',
    cwd: project.path,
    source: 'startup',
  });
  return {
    report: () => check(JSON.parse(execute(report, project.path, env)).tasks > records / 8, 'every task to be counted'),
    peak: () => peakOf(report, project.path, env),
    start: () =>
      check(
        execute(['/bin/sh', '-c', command('SessionStart')], project.path, env, event).includes('verified claims'),
        'a briefing',
      ),
  };
}
