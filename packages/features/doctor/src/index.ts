import type { Feature } from '@pawl/runtime';

export const doctor: Feature = {
  name: 'doctor',
  schema: async () => (await import('./schema.ts')).schema,
  commands: async () => [(await import('./command.ts')).command],
};
