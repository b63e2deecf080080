import type { Problem } from './problem.ts';

export type Scope = 'user' | 'han' | 'project' | 'local' | 'flags' | 'environment';

/** One source of settings, holding only what passed the schema. */
export interface Layer {
  scope: Scope;
  file?: string;
  values: Record<string, unknown>;
  problems: Problem[];
}

/** The layers in rising order of precedence. Defaults stay with the feature that knows what they mean. */
export type Config = readonly Layer[];

/** One feature's settings, with all the layers merged. */
export function section<Settings extends object>(config: Config, name: string): Settings {
  return mergeLayers(config.map(({ values }) => values[name] as Settings | undefined));
}

/** Mappings merge key by key. Anything else, lists included, is replaced by the later layer. */
export function mergeLayers<Settings extends object>(layers: (Settings | undefined)[]): Settings {
  return layers.reduce<unknown>(merge, {}) as Settings;
}

function merge(earlier: unknown, later: unknown): unknown {
  if (!isMapping(earlier) || !isMapping(later)) return later ?? earlier;
  const keys = new Set([...Object.keys(earlier), ...Object.keys(later)]);
  return Object.fromEntries([...keys].map((key) => [key, merge(own(earlier, key), own(later, key))]));
}

function own(mapping: Record<string, unknown>, key: string): unknown {
  return Object.hasOwn(mapping, key) ? mapping[key] : undefined;
}

export function isMapping(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}
