import type { Feature } from '@pawl/runtime';

export const status: Feature = {
  name: 'status',
  commands: async (plugin) => [(await import('./command.ts')).commandOf(plugin)],
};
