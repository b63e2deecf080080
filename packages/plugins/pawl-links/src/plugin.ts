import { links } from '@pawl/links';
import type { Plugin } from '@pawl/runtime';
import manifest from '../package.json' with { type: 'json' };

export const plugin: Plugin = {
  name: 'pawl-links',
  version: manifest.version,
  description: manifest.description,
  features: [links],
};
