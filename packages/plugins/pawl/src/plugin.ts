import { gates } from '@pawl/gates';
import { guard } from '@pawl/guard';
import type { Plugin } from '@pawl/runtime';
import manifest from '../package.json' with { type: 'json' };

export const plugin: Plugin = {
  name: 'pawl',
  version: manifest.version,
  description: manifest.description,
  features: [guard, gates],
};
