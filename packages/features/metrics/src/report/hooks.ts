import { type Scope, scan } from './scope.ts';
import { Latest, Tally, Times } from './tally.ts';

export interface CheckRow {
  check: string;
  /** Those that passed or failed. */
  runs: number;
  failed: number;
  could_not_run: number;
  /** Of the runs that did not come from the cache. */
  median_ms: number | null;
  p95_ms: number | null;
}

export interface HookReport {
  runs: number;
  failed: number;
  /** How often pawl itself failed. */
  errors: number;
  /** Those that fail most come first. */
  checks: CheckRow[];
  guard: {
    denied: number;
    asked: number;
    noted: number;
    snapshots: number;
    /** The rules that stopped a call most often. */
    rules: { rule: string; count: number }[];
    /** The latest snapshots, newest first. */
    saves: { at: string; snapshot: string; what: string }[];
  };
}

const VERDICTS = { deny: 'denied', ask: 'asked', note: 'noted' } as const;

export async function readHooks(scope: Scope): Promise<HookReport> {
  const totals = { runs: 0, failed: 0, errors: 0 };
  const guard = { denied: 0, asked: 0, noted: 0, snapshots: 0 };
  const checks = new Tally<Omit<CheckRow, 'median_ms' | 'p95_ms'> & { times: Times }>(
    ({ failed, runs }) => failed + runs / 1e9,
  );
  const rules = new Tally<{ rule: string; count: number }>(({ count }) => count);
  const saves = new Latest<HookReport['guard']['saves'][number]>(10);

  await scan(scope, 'hooks', (record) => {
    if (record.type === 'error') totals.errors++;
    if (record.type === 'check' && record.outcome !== 'skipped') {
      const { check, outcome } = record;
      const row = checks.row(check, () => ({ check, runs: 0, failed: 0, could_not_run: 0, times: new Times() }));
      if (outcome === 'could-not-run') return void row.could_not_run++;
      for (const sums of [totals, row]) {
        sums.runs++;
        sums.failed += Number(outcome === 'failed');
      }
      if (!record.cached) row.times.add(record.milliseconds);
    }
    if (record.type === 'verdict') {
      const { at, verdict, snapshot, reason } = record;
      guard[VERDICTS[verdict]]++;
      if (verdict !== 'note') for (const rule of record.rules) rules.row(rule, () => ({ rule, count: 0 })).count++;
      if (!snapshot) return;
      guard.snapshots++;
      saves.add({ at, snapshot, what: reason.split('\n', 1).join() });
    }
  });
  return {
    ...totals,
    checks: checks
      .top(50)
      .map(({ times, ...row }) => ({ ...row, median_ms: times.quantile(0.5), p95_ms: times.quantile(0.95) })),
    guard: { ...guard, rules: rules.top(10), saves: saves.items },
  };
}
