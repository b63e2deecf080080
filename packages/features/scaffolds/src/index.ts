import type { Feature } from '@pawl/runtime';

export const scaffolds: Feature = {
  name: 'new',
  commands: async () => [(await import('./command.ts')).command],
};
