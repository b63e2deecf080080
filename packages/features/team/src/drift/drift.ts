/** One way in which this checkout or this machine differs from the team's setup. */
export interface Drift {
  kind: 'rule' | 'plugin' | 'setting';
  /** A file, or a plugin's id. */
  subject: string;
  message: string;
}

/** Settings as they are in a file, where anything may be missing or of another type. */
export function at(value: unknown, ...path: string[]): unknown {
  return path.reduce((holder, key) => Object(holder)[key], value);
}
