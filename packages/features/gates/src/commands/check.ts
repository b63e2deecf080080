import { type Checkpoint, changesBetween, gitOr, headCheckpoint, takeCheckpoint } from '@pawl/git';
import { type Command, type Context, type Invocation, type Outcome, UsageError } from '@pawl/runtime';
import { stateOf } from '../baselines.ts';
import { settleByHand } from '../claims/settle.ts';
import { runGate } from '../gate.ts';
import type { Site } from '../jobs.ts';
import { HAN_PRESETS } from '../presets.ts';
import { nameOf } from '../report.ts';
import type { Result } from '../result.ts';
import { type Check, checkOf, type Settings, settingsOf } from '../settings.ts';
import { pathsOf, siteHere } from '../turn.ts';
import { explanationOf } from './explain.ts';
import { summaryOf } from './summary.ts';

const OPTIONS = {
  '--since <ref>': 'report only what is new since this commit, or since the branch left it',
  '--verbose': "print each check's whole output",
  '--no-cache': 'run even what has not changed',
  '--no-fail-fast': 'go on after the first new fault',
  '--no-checkpoints': 'check every file, and count old faults too',
};

export const check: Command = {
  usage: 'check [names...]',
  summary: 'Run the gates on your uncommitted changes or, with none, on the whole project',
  examples: ['pawl check', 'pawl check lint --since origin/main', 'pawl check --explain'],
  options: { ...OPTIONS, '--explain': 'say what would run where and why, and run nothing' },
  run: (invocation, context) => runChecks(invocation.args, invocation, context),
};

export const hook: Command = {
  usage: 'hook <run|info> <plugin> <hook>',
  summary: "Run or describe one of Han's hooks, as Han's own command does",
  examples: ['pawl hook run jutsu-biome lint', 'pawl hook info jutsu-typescript typecheck'],
  options: { '--fail-fast': 'the default, accepted as Han accepts it', '--cached': 'likewise', ...OPTIONS },
  run(invocation, context) {
    const [action, plugin, name] = invocation.args;
    if (action !== 'run' && action !== 'info') throw new UsageError(`Expected run or info, but got "${action}".`);
    return runChecks(
      [`${plugin}/${name}`],
      { ...invocation, options: { ...invocation.options, explain: action === 'info' } },
      context,
    );
  },
};

/** What is being checked, and against what. With no baseline, it is everything. */
export interface Scope {
  now: Checkpoint;
  baseline?: Checkpoint;
  changed?: string[];
  description: string;
}

async function runChecks(names: string[], { options, tell }: Invocation, context: Context): Promise<Outcome> {
  const off = (flag: unknown): false | undefined => (flag === false ? false : undefined);
  const settings = settingsOf(context.config, context.env, {
    cache: off(options.cache),
    fail_fast: off(options.failFast),
    checkpoints: off(options.checkpoints),
  });
  const site = siteHere(context);
  const checks = settings.enabled ? chosen(names, settings) : [];
  const scope = await scopeOf(options.since as string | undefined, settings, site, context);
  if (options.explain) return explanationOf(checks, scope, settings, site);

  const gate = (some: Check[], { now, baseline, changed }: Omit<Scope, 'description'>): Promise<Result[]> =>
    runGate(
      {
        site,
        when: 'by-hand',
        settings,
        checks: some,
        now,
        changed,
        trustFailuresAfter: Date.now(),
        history: async () => ({ baselines: baseline ? [await stateOf(baseline, context.env)] : [] }),
        onStart: (job) => tell(`Running ${nameOf({ check: job.check.name, folder: job.folder || '.' })}…`),
      },
      context,
    );
  tell(`Checking ${scope.description}.`);
  const started = Date.now();
  let results = await gate(checks, scope);
  if (names.length === 0) await settleByHand(settings, started, context);
  // Whoever names a check wants it run, even if none of their changes calls for it.
  const idle = checks.filter(
    ({ name }) =>
      names.length > 0 &&
      !options.since &&
      scope.changed &&
      !results.some((each) => each.check === name && !each.isIdle),
  );
  if (idle.length > 0)
    results = [...results.filter(({ isIdle }) => !isIdle), ...(await gate(idle, { now: scope.now }))];
  const summary = summaryOf(results, settings, options.verbose === true);
  // A mistake in the config may have dropped a check, and CI must not go green on that.
  const isDoubtful = context.config.some(({ problems }) => problems.length > 0);
  return isDoubtful ? { ...summary, json: { ...Object(summary.json), passed: false }, failed: true } : summary;
}

function chosen(names: string[], { checks }: Settings): Check[] {
  if (names.length === 0) return checks;
  return names.map((name) => {
    const found =
      checks.find((each) => each.name === name) ??
      (Object.hasOwn(HAN_PRESETS, name) ? checkOf(name, {}, {}) : undefined);
    const listed = checks.filter(({ detected }) => !detected).map((each) => each.name);
    if (!found)
      throw new UsageError(
        `There is no check "${name}".${listed.length > 0 ? ` The config has: ${listed.join(', ')}.` : ''}`,
      );
    return { ...found, detected: false };
  });
}

async function scopeOf(
  since: string | undefined,
  settings: Settings,
  { root, env }: Site,
  { data }: Context,
): Promise<Scope> {
  const repository = { root, env };
  const now = await takeCheckpoint(data, repository);
  const everything = { now, description: 'the whole project' };
  if (!settings.checkpoints || (!now.head && since === undefined)) return everything;
  const named = await headCheckpoint(repository, since);
  if (!named.head)
    throw new UsageError(
      `--since takes a commit, and git does not know "${since}". In CI, the clone may be too shallow.`,
    );
  const fork = since === undefined ? undefined : await gitOr(repository, ['merge-base', named.head, 'HEAD']);
  const baseline = { ...named, head: fork ?? named.head };
  const changed = pathsOf(await changesBetween(baseline, now, env));
  if (since === undefined && changed.length === 0) return everything;
  return { now, baseline, changed, description: `what has changed since ${since ?? 'the last commit'}` };
}
