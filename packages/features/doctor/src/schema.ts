import { described, listOf } from '@pawl/config/schema';
import * as z from 'zod/mini';
import { RULES } from './rules.ts';

const rule = z.enum(Object.keys(RULES));
const silence = z.union([z.partial(z.strictObject({ rule: listOf(rule), path: listOf(z.string()) })), rule]);

export const schema = z.partial(
  z.strictObject({
    enabled: z.boolean(),
    ignore: described(listOf(silence), 'Findings to leave out: a rule, or a rule and globs, or only globs.'),
  }),
);

export type Section = z.output<typeof schema>;
