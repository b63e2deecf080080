import { type Environment, expandVariables } from '@pawl/config';

/** A value from the plugin's `userConfig`. The build has the client pass each one in under this name. */
export function userConfig(key: string, env: Environment): string | undefined {
  return env[`CLAUDE_PLUGIN_OPTION_${key.toUpperCase()}`] || undefined;
}

/** Fills in `${NAME}`, `${NAME:-default}` and `${user_config.key}`. `use` sees each value, and may change it. */
export function expand(
  text: string,
  env: Environment,
  use: (value: string, place: { name: string; at: number }) => string = (value) => value,
): string {
  return text.replace(/\$\{(user_config\.)?(\w+)(?::-[^}]*)?\}/g, (reference, isOption, name: string, at: number) => {
    const value = isOption ? userConfig(name, env) : expandVariables(reference, env);
    if (value === undefined) throw new Error(`The plugin's option "${name}" is not set. /plugin configures it.`);
    // A secret that was pasted or read from a file often has a line end after it.
    return use(value.replace(/[\r\n]+$/, ''), { name, at });
  });
}
