import { type Feature, hook } from '@pawl/runtime';

export const guard: Feature = {
  name: 'guard',
  schema: async () => (await import('./schema.ts')).schema,
  commands: async () => [(await import('./explain.ts')).explain],
  hooks: [
    hook('PreToolUse', async (event, context) => (await import('./guard.ts')).guardCall(event, context)),
    hook(
      'UserPromptExpansion',
      async (event, context) => (await import('./explain.ts')).explainInClient(event, context),
      {
        matcher: 'pawl:explain',
      },
    ),
  ],
};
