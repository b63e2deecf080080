import type { Feature } from '@pawl/runtime';

export const rehearsal: Feature = {
  name: 'rehearse',
  commands: async () => [(await import('./command.ts')).command],
};
