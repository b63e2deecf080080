import { api } from '@pawl/api';
import type { Plugin } from '@pawl/runtime';
import manifest from '../package.json' with { type: 'json' };

export const plugin: Plugin = {
  name: 'pawl-api',
  version: manifest.version,
  description: manifest.description,
  features: [api],
};
