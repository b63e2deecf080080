import { type Scope, scan } from './scope.ts';
import { Tally } from './tally.ts';

interface SessionRow {
  session_id: string;
  started_at: string;
  sent_back: number;
  gave_up: number;
  tasks: number;
  confirmed: number;
  contradicted: number;
}

export interface SessionReport {
  sessions: number;
  /** How often the gates sent the agent back, and how often they let it stop with something still broken. */
  sent_back: number;
  gave_up: number;
  /** The checks that were still failing then. */
  unmended: { check: string; count: number }[];
  /** Newest first. */
  recent: SessionRow[];
}

/** With `withTasks` off, the rows' counts of tasks stay at 0, and the tasks are not read. */
export async function readSessions(scope: Scope, withTasks = true): Promise<SessionReport> {
  const totals = { sessions: 0, sent_back: 0, gave_up: 0 };
  const rows = new Tally<SessionRow & { order: number }>(({ order }) => order);
  const unmended = new Tally<{ check: string; count: number }>(({ count }) => count);
  await scan(scope, 'sessions', (record) => {
    const { session: session_id = '', at: started_at } = record;
    const row = rows.row(session_id, () => ({
      order: ++totals.sessions,
      session_id,
      started_at,
      sent_back: 0,
      gave_up: 0,
      tasks: 0,
      confirmed: 0,
      contradicted: 0,
    }));
    if (record.type !== 'stop' || record.end === 'passed') return;
    for (const sums of [totals, row]) sums[record.end === 'gave-up' ? 'gave_up' : 'sent_back']++;
    if (record.end === 'gave-up')
      for (const check of record.failing) unmended.row(check, () => ({ check, count: 0 })).count++;
  });
  if (withTasks)
    await scan(scope, 'tasks', (record) => {
      const row = rows.find(record.session ?? '');
      if (row && record.type === 'task-start') row.tasks++;
      if (row && record.type === 'evidence') row[record.verdict]++;
    });
  return { ...totals, unmended: unmended.top(10), recent: rows.top(10).map(({ order, ...row }) => row) };
}
