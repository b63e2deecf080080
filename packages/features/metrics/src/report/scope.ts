import { join } from 'node:path';
import { look, realPath } from '@pawl/files';
import { type Claim, type JournalRecord, readBatches, type Stream, type TaskType } from '@pawl/journal';
import type { Context } from '@pawl/runtime';

export const PERIODS = ['day', 'week', 'month'] as const;
export const TASK_TYPES = ['implementation', 'fix', 'refactor', 'research'] as const satisfies TaskType[];
export const OUTCOMES = ['success', 'partial', 'failure'] as const satisfies Claim['outcome'][];

export type Period = (typeof PERIODS)[number] | 'all';

const DAYS = { day: 1, week: 7, month: 30 };

interface Filter {
  period?: Period;
  task_type?: TaskType;
  outcome?: Claim['outcome'];
  everywhere?: boolean;
}

/** Which records a report is about. */
export interface Scope extends Omit<Filter, 'everywhere'> {
  data: string;
  period: Period;
  /** In ISO 8601. */
  since: string;
  /** With none, it is every project. */
  project?: string;
}

export function scopeOf(
  { period = 'month', everywhere, ...filter }: Filter,
  { data, project, config, env }: Context,
): Scope {
  const since = new Date(period === 'all' ? 0 : Date.now() - DAYS[period] * 86_400_000).toISOString();
  const isProject =
    env.CLAUDE_PROJECT_DIR || look(join(project, '.git')) || config.some(({ scope }) => scope !== 'user');
  return { ...filter, data, period, since, project: isProject && !everywhere ? project : undefined };
}

/** Shows each record in scope to `visit`, oldest first, and keeps none. */
export async function scan<S extends Stream>(
  { data, since, project }: Scope,
  stream: S,
  visit: (record: JournalRecord<S>) => void,
): Promise<void> {
  const real = project && realPath(project);
  for await (const batch of readBatches(data, stream, new Date(since)))
    for (const record of batch) if (!project || record.project === project || record.project === real) visit(record);
}
