import { described, listOf } from '@pawl/config/schema';
import * as z from 'zod/mini';

const check = z.partial(
  z.strictObject({
    command: described(z.string().check(z.minLength(1)), 'A shell command that exits with 0 when all is well.'),
    if_changed: described(listOf(z.string()), 'Run only when a file that matches one of these globs has changed.'),
    enabled: z.boolean(),
  }),
);

export const schema = z.partial(z.strictObject({ enabled: z.boolean(), checks: z.record(z.string(), check) }));

export type Settings = z.output<typeof schema>;
