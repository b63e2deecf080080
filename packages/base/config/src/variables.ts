import type { Environment } from './places.ts';

/** Fills in `${NAME}` and `${NAME:-default}`. A variable that is not set is an error that names it. */
export function expandVariables(text: string, env: Environment): string {
  return text.replace(/\$\{(\w+)(?::-([^}]*))?\}/g, (_, name: string, fallback?: string) => {
    const value = env[name] || fallback;
    if (value === undefined) throw new Error(`The variable ${name} is not set.`);
    return value;
  });
}
