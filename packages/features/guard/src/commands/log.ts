import { type RecordOf, readJournal } from '@pawl/journal';
import { type Command, UsageError } from '@pawl/runtime';
import { shorten } from '../message.ts';
import { localTime } from './time.ts';

type Shown = RecordOf<'verdict' | 'error'>;

export const log: Command = {
  usage: 'log',
  summary: "Show the guard's past verdicts in this project, with secrets redacted",
  examples: ['pawl log', 'pawl log --all --verdict deny --limit 100'],
  options: {
    '--all': 'in every project',
    '--verdict <verdict>': 'only note, ask or deny',
    '--limit <count>': 'how many of the newest to show (default: 20)',
  },
  async run({ options }, { data, project }) {
    const limit = Number(options.limit ?? 20);
    if (!Number.isInteger(limit) || limit < 1)
      throw new UsageError(`--limit takes a whole number above 0, not "${options.limit}".`);
    if (options.verdict && !/^(note|ask|deny)$/.test(String(options.verdict))) {
      throw new UsageError(`--verdict takes note, ask or deny, not "${options.verdict}".`);
    }
    let records: Shown[] = [];
    for await (const record of readJournal(data, 'hooks')) {
      if ((record.type !== 'verdict' && record.type !== 'error') || (!options.all && record.project !== project))
        continue;
      if (options.verdict && (record.type !== 'verdict' || record.verdict !== options.verdict)) continue;
      if (records.push(record) > limit * 2) records = records.slice(-limit);
    }
    records = records.slice(-limit);
    const nothing = options.all
      ? 'No verdicts yet.'
      : 'No verdicts in this project yet. Add --all to see every project.';
    return { json: { records }, text: records.map(lineOf).join('\n') || nothing };
  },
};

function lineOf(record: Shown): string {
  const time = localTime(record.at);
  if (record.type === 'error')
    return `${time}  error ${record.feature} at ${record.event}: ${shorten(record.message, 120)}`;
  const what = record.tool === 'Bash' ? record.input : `${record.tool} ${record.input}`;
  const snapshot = record.snapshot ? `, snapshot ${record.snapshot}` : '';
  return `${time}  ${record.verdict.padEnd(5)} ${shorten(what, 100)}  (${record.rules.join(', ')}${snapshot})`;
}
