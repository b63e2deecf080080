import { type Config, describeProblem } from '@pawl/config';

/** A connector has no hook through which to tell the user of a mistake in the config, so its tools do. */
export function problemsIn(config: Config): string[] {
  return config.flatMap(({ problems }) => problems.map(describeProblem));
}

/** The advice on how to configure, after whatever was wrong with the attempt so far. */
export function unconfigured(config: Config, advice: string): string {
  return [...problemsIn(config), advice].join('\n');
}
