import * as z from 'zod/mini';

const level = z.enum(['off', 'note', 'ask', 'deny']);

export const schema = z.partial(
  z.strictObject({
    enabled: z.boolean(),
    locked: z.boolean(),
    rules: z.partial(z.strictObject({ 'git.push-protected': level })),
  }),
);

export type Settings = z.output<typeof schema>;
