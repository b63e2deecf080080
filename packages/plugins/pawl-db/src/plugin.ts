import { db } from '@pawl/db';
import type { Plugin } from '@pawl/runtime';
import manifest from '../package.json' with { type: 'json' };

export const plugin: Plugin = {
  name: 'pawl-db',
  version: manifest.version,
  description: manifest.description,
  features: [db],
};
