// One job, from the cache or a run to its new faults.
import type { Tree } from '@pawl/git';
import { blame, type History } from './blame.ts';
import { keyOf, recall, writeLog } from './cache.ts';
import { execute, type Run } from './execute.ts';
import type { Job, Site } from './jobs.ts';
import type { Past, State } from './past.ts';
import { couldNotRun, type Ending, skipped } from './result.ts';

/** What the jobs of one gate share. */
export interface Bench {
  site: Site;
  data: string;
  tree: Tree;
  /** Set when the tree is not the one on disk. */
  offDisk?: State;
  changed: ReadonlySet<string>;
  past: Past;
  history(): Promise<History>;
  cache: boolean;
  /** A failure from before this time is run again, since something that git does not see may have mended it. */
  trustFailuresAfter: number;
  /** Aborted when another job has failed, and that is enough. */
  signal: AbortSignal;
  /** The runs to be cached, by key, once it is known that the files held still. */
  fresh: Map<string, Run>;
  onStart?(job: Job): void;
}

const CUT_SHORT = 'another check failed first';

export async function attempt(job: Job, bench: Bench): Promise<Ending> {
  const { check, files } = job;
  if (check.prompt) return { ...skipped('it is a prompt for the agent'), review: { prompt: check.prompt, files } };
  if (!job.command) return couldNotRun('it has no command', true);

  const { site, data, tree, signal } = bench;
  const cache = bench.cache && check.cache !== false;
  const key = keyOf(job, tree, site, bench.past.generated);
  const known = cache ? recall(data, key) : undefined;
  if (known && (known.status === 'passed' || known.at > bench.trustFailuresAfter)) {
    return { ...(await judge(known, job, bench, cache)), cached: true, log: known.log };
  }
  if (signal.aborted) return skipped(CUT_SHORT);
  bench.onStart?.(job);
  const present = files.filter((path) => tree.has(path));
  const run = await (bench.offDisk
    ? bench.past.run(job, bench.offDisk, { cache, signal })
    : execute(job, present, { ...site, data, signal }));
  if (cache) bench.fresh.set(key, run);
  return { ...(await judge(run, job, bench, cache)), log: writeLog(data, run) };
}

async function judge(run: Run, job: Job, bench: Bench, cache: boolean): Promise<Ending> {
  const { site, tree, changed, past, history, signal } = bench;
  if (run.status === 'passed') return { outcome: 'passed', findings: [], old: 0 };
  if (run.status === 'timed-out') return judgeTimeout(job, bench, cache);
  if (run.status === 'killed') return signal.aborted ? skipped(CUT_SHORT) : couldNotRun('it was killed');

  const runOn = (state: State): Promise<Run> => past.run(job, state, { cache, signal });
  if (run.status === 'missing' && !(await wasRunnable(runOn, bench))) {
    const complaint = run.output.split('\n').find((line) => /not |missing|denied|no /i.test(line));
    return couldNotRun(complaint ?? 'its tool is missing', true);
  }
  const verdict = await blame(run, tree, history, { job, root: site.root, changed, past, runOn });
  if (verdict.noBaseline && signal.aborted) return skipped(CUT_SHORT);
  if (verdict.blindness)
    return couldNotRun(`it fails without checking anything, as it did before: ${verdict.blindness}`, true);
  return { ...verdict, outcome: verdict.findings.length > 0 ? 'failed' : 'passed' };
}

/** A check that used to finish with time to spare, and now does not, has been given something that hangs. */
async function judgeTimeout(job: Job, { past, history, signal }: Bench, cache: boolean): Promise<Ending> {
  const { timeout } = job.check;
  const [baseline] = (await history()).baselines;
  const hurried = { ...job, check: { ...job.check, timeout: timeout / 2 } };
  const before = baseline && (await past.run(hurried, baseline, { cache, signal }).catch(() => undefined));
  if (!hasFinished(before)) return couldNotRun(`it was stopped after ${timeout} s, which is its timeout`);
  return {
    outcome: 'failed',
    old: 0,
    findings: [
      {
        message: `It no longer finishes, and was stopped after ${timeout} s. Look for a loop or a wait that never ends.`,
      },
    ],
  };
}

function hasFinished(run?: Run): boolean {
  return run?.status === 'failed' || (run?.status === 'passed' && !run.isVacuous);
}

/** Deleting a check's script, or its line in a manifest, is a way of breaking it like any other. */
async function wasRunnable(runOn: (state: State) => Promise<Run>, { changed, tree, history }: Bench): Promise<boolean> {
  if (![...changed].some((path) => !tree.has(path) || /(package\.json|Makefile|\.sh)$/.test(path))) return false;
  const [baseline] = (await history()).baselines;
  return hasFinished(baseline && (await runOn(baseline)));
}
