// Runs the checks that a set of changes calls for, and says what is new.
import { availableParallelism } from 'node:os';
import { join, relative } from 'node:path';
import { type Checkpoint, idOf, type Tree, takeCheckpoint, treeOf } from '@pawl/git';
import type { RecordOf } from '@pawl/journal';
import type { Context } from '@pawl/runtime';
import { type Blame, blame, type History } from './blame.ts';
import { execute, type Run } from './execute.ts';
import { type Job, jobsOf, type Site } from './jobs.ts';
import { Past } from './past.ts';
import { keyOf, recall, remember, writeLog } from './results.ts';
import type { Check, Settings } from './settings.ts';

export interface Trial {
  site: Site;
  when: RecordOf<'check'>['when'];
  settings: Settings;
  checks: Check[];
  now: Checkpoint;
  /** Paths from the root. Without them, every file counts as changed. */
  changed?: string[];
  /** Asked for only when a check fails. */
  history(tree: Tree): Promise<History>;
  /** A failure from before this time is run again, since something that git does not see may have mended it. */
  trustFailuresAfter: number;
  onStart?(job: Job): void;
  onResult?(result: Result): void;
}

export interface Result extends Blame {
  check: string;
  /** From the project's folder. */
  folder: string;
  outcome: RecordOf<'check'>['outcome'];
  /** Why it was skipped or could not run. */
  reason?: string;
  /** For a check that is a prompt: the instruction, and the files that it is about. */
  review?: { prompt: string; files: string[] };
  /** Nothing called for it. */
  isIdle?: boolean;
  /** The tool is not there, which is worth saying only once. */
  isMissing?: boolean;
  cached: boolean;
  milliseconds: number;
  log?: string;
}

const NOTHING = { findings: [], old: 0, cached: false, milliseconds: 0 };

export async function runGate(trial: Trial, context: Context): Promise<Result[]> {
  const { site, settings, now } = trial;
  const { data, env } = context;
  const tree = await treeOf(now, env);
  const changed = new Set(trial.changed ?? tree.keys());
  const plans = trial.checks.map((check) => ({ check, jobs: jobsOf(check, [...changed], tree, site) }));
  const queue = plans.flatMap(({ jobs }) => (typeof jobs === 'string' ? [] : jobs));
  const past = new Past(site, data);
  const stop = new AbortController();
  const fresh = new Map<string, Run>();
  const results = new Map<Job, Result>();
  let history: Promise<History> | undefined;

  async function attempt(job: Job): Promise<Omit<Result, 'check' | 'folder' | 'milliseconds'>> {
    const { check, files } = job;
    if (check.prompt)
      return {
        ...NOTHING,
        outcome: 'skipped',
        reason: 'it is a prompt for the agent',
        review: { prompt: check.prompt, files },
      };
    if (!job.command) return { ...NOTHING, outcome: 'could-not-run', reason: 'it has no command', isMissing: true };
    const options = { cache: settings.cache && check.cache !== false, signal: stop.signal };
    const key = keyOf(job, tree, site);
    const entry = options.cache ? recall(data, key) : undefined;
    const known = entry && (entry.status === 'passed' || entry.at > trial.trustFailuresAfter) ? entry : undefined;
    if (!known && !stop.signal.aborted) trial.onStart?.(job);
    const run =
      known ??
      (stop.signal.aborted
        ? undefined
        : await execute(
            job,
            files.filter((path) => tree.has(path)),
            { ...site, data, signal: stop.signal },
          ));
    const cutShort = { ...NOTHING, outcome: 'skipped', reason: 'another check failed first' } as const;
    if (!run || (run.status === 'killed' && stop.signal.aborted)) return { ...cutShort, findings: [] };
    if (!known && options.cache) fresh.set(key, run);
    const base = { ...NOTHING, cached: known !== undefined, log: known?.log ?? writeLog(data, run) };
    if (run.status === 'passed') return { ...base, outcome: 'passed' };
    if (run.status === 'timed-out')
      return { ...base, outcome: 'could-not-run', reason: `it was stopped after ${check.timeout} s` };
    if (run.status === 'killed') return { ...base, outcome: 'could-not-run', reason: 'it was killed' };

    const lookBack = (): Promise<History> =>
      (history ??= settings.checkpoints ? trial.history(tree) : Promise.resolve({ baselines: [] }));
    const matter = {
      job,
      root: site.root,
      changed,
      past,
      runOn: (state: History['baselines'][number]) => past.run(job, state, options),
    };
    if (run.status === 'missing' && !(await wasRunnable(matter.runOn, lookBack, changed, tree))) {
      return {
        ...base,
        outcome: 'could-not-run',
        reason:
          run.output
            .trim()
            .split('\n')
            .find((line) => /not |missing|denied|no /i.test(line)) ?? 'its tool is missing',
        isMissing: true,
      };
    }
    const verdict = await blame(run, tree, lookBack, matter);
    if (verdict.noBaseline && stop.signal.aborted) return { ...cutShort, findings: [] };
    return { ...base, ...verdict, outcome: verdict.findings.length > 0 ? 'failed' : 'passed' };
  }

  async function work(): Promise<void> {
    for (let job = waiting.shift(); job; job = waiting.shift()) {
      const started = Date.now();
      const outcome = await attempt(job).catch((error: Error) => ({
        ...NOTHING,
        outcome: 'could-not-run' as const,
        reason: error.message,
      }));
      const result = {
        ...outcome,
        check: job.check.name,
        folder: relative(site.base, join(site.root, job.folder)) || '.',
        milliseconds: Date.now() - started,
      };
      results.set(job, result);
      trial.onResult?.(result);
      if (result.outcome === 'failed' && settings.fail_fast) stop.abort();
    }
  }

  const waiting = [...queue];
  await Promise.all(Array.from({ length: availableParallelism() }, work)).finally(() => past.close());
  // If the files changed while the checks ran, nobody knows which version they saw.
  if (
    fresh.size > 0 &&
    idOf(await treeOf(await takeCheckpoint(data, { root: site.root, env }, now), env)) === idOf(tree)
  ) {
    for (const [key, run] of fresh) remember(data, key, run);
  }

  const all = plans.flatMap(({ check, jobs }): Result[] => {
    if (typeof jobs !== 'string') return jobs.flatMap((job) => results.get(job) ?? []);
    return check.detected
      ? []
      : [{ ...NOTHING, check: check.name, folder: '.', outcome: 'skipped', reason: jobs, isIdle: true }];
  });
  for (const { check, folder, outcome, findings, cached, reason, milliseconds } of all) {
    await context.record('hooks', {
      type: 'check',
      check,
      folder,
      when: trial.when,
      outcome,
      findings: findings.length,
      cached,
      reason,
      milliseconds,
    });
  }
  return all;
}

/** Deleting a check's script, or its line in a manifest, is a way of breaking it like any other. */
async function wasRunnable(
  runOn: (state: History['baselines'][number]) => Promise<Run>,
  history: () => Promise<History>,
  changed: ReadonlySet<string>,
  tree: Tree,
): Promise<boolean> {
  if (![...changed].some((path) => !tree.has(path) || /(package\.json|Makefile|\.sh)$/.test(path))) return false;
  const [baseline] = (await history()).baselines;
  const before = baseline && (await runOn(baseline));
  return before?.status === 'failed' || (before?.status === 'passed' && before.isVacuous !== true);
}
