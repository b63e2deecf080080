import * as z from 'zod/mini';
import { checkFields, type Section } from './schema.ts';

// Han has many keys that mean nothing here, so unknown ones are passed over.
const flag = z.optional(z.boolean());
const han = z.partial(
  z.object({
    hooks: z.object({ enabled: flag, cache: flag, fail_fast: flag, checkpoints: flag }),
    plugins: z.record(
      z.string(),
      z.partial(z.object({ enabled: z.boolean(), hooks: z.record(z.string(), z.partial(z.object(checkFields))) })),
    ),
  }),
);

/** Reads `han.yml` as a `gates` section. Each of Han's hooks becomes a check named `plugin/hook`. */
export const hanSchema = z.pipe(
  han,
  z.transform(({ hooks, plugins = {} }): { gates: Section } => {
    const checks = Object.entries(plugins).flatMap(([plugin, { enabled, hooks: own = {} }]) =>
      Object.entries(own).map(([name, check]) => [
        `${plugin}/${name}`,
        enabled === false ? { ...check, enabled } : check,
      ]),
    );
    return { gates: { ...hooks, checks: Object.fromEntries(checks) } };
  }),
);
