// Runs the checks that a set of changes calls for, and says what is new.
import { availableParallelism } from 'node:os';
import { join, relative } from 'node:path';
import { type Checkpoint, idOf, type Tree, takeCheckpoint, treeOf } from '@pawl/git';
import type { RecordOf } from '@pawl/journal';
import type { Context } from '@pawl/runtime';
import { attempt, type Bench } from './attempt.ts';
import type { History } from './blame.ts';
import { remember } from './cache.ts';
import { asSeen, noteSeen } from './claims/seen.ts';
import { type Job, jobsOf } from './jobs.ts';
import { Past } from './past.ts';
import { couldNotRun, type Result, skipped } from './result.ts';
import type { Check, Settings } from './settings.ts';

export interface Trial extends Pick<Bench, 'site' | 'trustFailuresAfter' | 'onStart'> {
  when: RecordOf<'check'>['when'];
  settings: Settings;
  checks: Check[];
  now: Checkpoint;
  /** `now` is not what is on disk, so the checks run on a copy of it. */
  isOffDisk?: boolean;
  /** Paths from the root. Without them, every file counts as changed. */
  changed?: string[];
  /** Asked for only when a check fails. */
  history(tree: Tree): Promise<History>;
}

/** Nobody asked for a detected check, so after this long it starts on no more dependent packages. */
const DETECTED_BUDGET_MS = 45_000;
const OUT_OF_TIME =
  'there was no time for every package that depends on the change. To wait for them all, list it in .claude/pawl.yml';

export async function runGate(trial: Trial, context: Context): Promise<Result[]> {
  const { site, settings, when } = trial;
  const { data, env } = context;
  const tree = await treeOf(trial.now, env);
  const changed = new Set(trial.changed ?? tree.keys());
  const plans = trial.checks.map((check) => ({ check, jobs: jobsOf(check, [...changed], tree, site) }));

  const stop = new AbortController();
  let history: Promise<History> | undefined;
  const bench: Bench = {
    ...trial,
    data,
    tree,
    offDisk: trial.isOffDisk ? { tree, head: trial.now.head, at: trial.now.at } : undefined,
    changed,
    past: new Past(site, data, trial.now, tree),
    history: () => (history ??= settings.checkpoints ? trial.history(tree) : Promise.resolve({ baselines: [] })),
    cache: settings.cache,
    signal: stop.signal,
    fresh: new Map(),
  };
  const jobs = plans.flatMap((plan) => (typeof plan.jobs === 'string' ? [] : plan.jobs));
  const byJob = await runAll(jobs, trial, bench, stop).finally(() => bench.past.close());
  if (!trial.isOffDisk) await cacheIfStill(trial.now, bench);

  const results = plans.flatMap(({ check, jobs }): Result[] => {
    if (typeof jobs !== 'string') return jobs.flatMap((job) => byJob.get(job) ?? []);
    return check.detected ? [] : [{ ...skipped(jobs), check: check.name, folder: '.', isIdle: true, milliseconds: 0 }];
  });
  for (const { check, folder, outcome, findings, cached = false, reason, milliseconds } of results) {
    const counts = { findings: findings.length, cached, milliseconds };
    await context.record('hooks', { type: 'check', check, folder, when, outcome, reason, ...counts });
  }
  if (jobs.length > 0) noteSeen(context, { content: idOf(tree), when, checks: asSeen(results) });
  return results;
}

/** As many at a time as there are cores. The folders that changed come before those that only depend on them. */
async function runAll(
  jobs: Job[],
  { site, settings, when }: Trial,
  bench: Bench,
  stop: AbortController,
): Promise<Map<Job, Result>> {
  const isDependent = (job: Job): boolean => job.files.length === 0;
  const waiting = [...jobs.filter((job) => !isDependent(job)), ...jobs.filter(isDependent)];
  const deadline = when === 'by-hand' ? Number.POSITIVE_INFINITY : Date.now() + DETECTED_BUDGET_MS;
  const results = new Map<Job, Result>();

  async function work(): Promise<void> {
    for (let job = waiting.shift(); job; job = waiting.shift()) {
      const started = Date.now();
      const isLate = job.check.detected && isDependent(job) && started > deadline && !stop.signal.aborted;
      const ending = isLate
        ? couldNotRun(OUT_OF_TIME, true)
        : await attempt(job, bench).catch((error: Error) => couldNotRun(error.message));
      const folder = relative(site.base, join(site.root, job.folder)) || '.';
      results.set(job, { ...ending, check: job.check.name, folder, milliseconds: Date.now() - started });
      if (ending.outcome === 'failed' && settings.fail_fast) stop.abort();
    }
  }
  await Promise.all(Array.from({ length: availableParallelism() }, work));
  return results;
}

/** If the files changed while the checks ran, nobody knows which version they saw. */
async function cacheIfStill(before: Checkpoint, { site, data, tree, fresh }: Bench): Promise<void> {
  if (fresh.size === 0) return;
  const after = await treeOf(await takeCheckpoint(data, site, before), site.env);
  if (idOf(after) === idOf(tree)) for (const [key, run] of fresh) remember(data, key, run);
}
