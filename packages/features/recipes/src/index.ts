import type { Feature } from '@pawl/runtime';

export const recipes: Feature = {
  name: 'recipes',
  commands: async (plugin) => [(await import('./command.ts')).commandOf(plugin)],
};
