import { type Config, section } from '@pawl/config';
import type { Section } from './schema.ts';

export type Kind = Exclude<keyof Section, 'enabled'>;
export type Settings<K extends Kind> = NonNullable<Section[K]>;

/** One automation's settings, if it is on. */
export function switchedOn<K extends Kind>(config: Config, kind: K): Settings<K> | undefined {
  const settings = section<Section>(config, 'automations');
  return settings.enabled !== false && settings[kind]?.enabled ? settings[kind] : undefined;
}
