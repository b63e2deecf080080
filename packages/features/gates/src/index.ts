import { type Feature, hook } from '@pawl/runtime';

export const gates: Feature = {
  name: 'gates',
  schema: async () => (await import('./schema.ts')).schema,
  hooks: [
    hook('SessionStart', async (event, context) => (await import('./turn.ts')).beginTurn(event, context)),
    hook('UserPromptSubmit', async (event, context) => (await import('./turn.ts')).beginTurn(event, context)),
    hook('Stop', async (event, context) => (await import('./turn.ts')).checkTurn(event, context), { timeout: 1800 }),
  ],
};
