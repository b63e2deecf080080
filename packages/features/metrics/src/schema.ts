import { described, switchOf } from '@pawl/config/schema';
import * as z from 'zod/mini';

const variables = z
  .record(z.string(), z.union([z.number(), z.string()]))
  .check(
    z.refine((env) => Object.keys(env).every((name) => name.startsWith('OTEL_')), 'only names that start with OTEL_'),
  );

export const schema = z.partial(
  z.strictObject({
    enabled: z.boolean(),
    briefing: described(z.boolean(), 'At session start, tell the model its calibration and the checks that fail most.'),
    otlp: described(
      switchOf({ env: described(variables, 'OTEL_* variables. The client does not pass its own on to hooks.') }),
      'In your own file: send counts and times to an OpenTelemetry collector.',
    ),
  }),
);

export type Section = z.output<typeof schema>;
