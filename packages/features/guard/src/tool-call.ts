// From a tool call to its effects.
import { basename, isAbsolute, join, resolve } from 'node:path';
import { list, realPath, walk } from '@pawl/files';
import { isTool } from '@pawl/hooks';
import { isSecretFile, smallText } from '@pawl/secrets/files';
import type { Action, Effect } from './effects.ts';
import { safePattern } from './programs/patterns.ts';
import type { Scene } from './scene.ts';
import type { Host } from './shell/index.ts';
import { wildcard } from './shell/wildcard.ts';

const MOST_VISITS = 20_000;

export interface ToolCall {
  tool_name: string;
  tool_input: unknown;
}

/** The command, or else the path or name, that a call is about. */
export function subjectOf({ tool_input }: ToolCall): string {
  const { command, file_path, notebook_path, path, skill } = Object(tool_input);
  return String(command ?? file_path ?? notebook_path ?? path ?? skill ?? '');
}

export async function effectsOf(call: ToolCall, scene: Scene): Promise<Effect[]> {
  const isSecret: Host['isSecret'] = (path, isRemote) =>
    isSecretFile(path, isRemote) || scene.matcher(scene.settings.secret_paths)(path);
  if (isTool(call, 'Bash')) return shellEffects(required(call.tool_input?.command, 'command'), scene, isSecret);
  if (isTool(call, 'Monitor')) return shellEffects(call.tool_input.command ?? '', scene, isSecret);
  return fileActions(call, scene, isSecret).map((action) => ({ ...action, command: call.tool_name }));
}

function declaredSecrets(folder: string, { settings, matcher }: Scene): string[] {
  const found: string[] = [];
  let visits = 0;
  for (const path of settings.secret_paths.length > 0
    ? walk(folder, (_, name) => name !== '.git' && name !== 'node_modules')
    : []) {
    if (matcher(settings.secret_paths)(path)) found.push(path);
    if (++visits > MOST_VISITS) break;
  }
  return found;
}

async function shellEffects(command: string, scene: Scene, isSecret: Host['isSecret']): Promise<Effect[]> {
  const { cwd, home, env } = scene;
  const { analyse } = await import('./shell/index.ts');
  const host: Host = { cwd, home, env, isSecret, declaredSecrets: (folder) => declaredSecrets(folder, scene) };
  const { effects, wantsAliases } = analyse(command, host);
  if (wantsAliases === undefined) return effects;
  const { gitOr } = await import('@pawl/git');
  const root = list(wantsAliases).length > 0 ? wantsAliases : cwd;
  const entries = (await gitOr({ root, env }, ['config', '--null', '--get-regexp', '^alias\\.'])) ?? '';
  const aliases = new Map(
    [...entries.matchAll(/alias\.([^\n\0]+)\n([^\0]*)/g)].map(([, name = '', value = '']) => [name, value]),
  );
  return aliases.size > 0 ? analyse(command, { ...host, aliases }).effects : effects;
}

function fileActions(call: ToolCall, scene: Scene, isSecret: Host['isSecret']): Action[] {
  const absolute = (text: string): string => {
    const path = text.replace(/^~(?=\/|$)/, () => scene.home);
    return isAbsolute(path) ? path : `${scene.cwd}/${path}`;
  };
  const shows = (path: string): Action[] => [
    { kind: 'read', path: realPath(path) },
    ...(isSecret(path, false) || isSecret(realPath(path), false)
      ? [{ kind: 'hazard', rule: 'secret.show', paths: [resolve(path)] } satisfies Action]
      : []),
  ];
  const written = (text: unknown): string => realPath(absolute(required(text, 'path')));

  if (isTool(call, 'Read')) return shows(absolute(required(call.tool_input?.file_path, 'path')));
  if (isTool(call, 'Grep') && call.tool_input.output_mode === 'content') {
    // The tool skips ignored files, unless the path or the glob names them.
    const { path = '.', glob } = call.tool_input;
    const matches = glob === undefined ? undefined : wildcard(glob.replace(/^\*\*\//, ''));
    const named = matches
      ? list(absolute(path)).filter(({ name }) => matches(name) && glob !== '*' && glob !== '**/*')
      : [];
    const isHit = safePattern(String(call.tool_input.pattern), { ignoreCase: call.tool_input['-i'] });
    const declared = declaredSecrets(realPath(absolute(path)), scene).filter(
      (file) =>
        (matches?.(basename(file)) ?? true) &&
        smallText(file)
          ?.split('\n')
          .some((line) => isHit?.(line) ?? true),
    );
    return [absolute(path), ...declared, ...named.map(({ name }) => join(absolute(path), name))].flatMap(shows);
  }
  if (isTool(call, 'Write')) {
    const path = written(call.tool_input?.file_path);
    return [
      { kind: 'destroy', how: 'overwrite', target: { path, named: true }, recursive: false },
      { kind: 'write', path, content: call.tool_input.content },
    ];
  }
  if (isTool(call, 'Edit')) {
    const { file_path, new_string, old_string } = call.tool_input;
    return [{ kind: 'write', path: written(file_path), content: new_string, replaces: old_string }];
  }
  if (isTool(call, 'NotebookEdit')) {
    const { notebook_path, new_source, edit_mode } = call.tool_input;
    const path = written(notebook_path);
    const deletes: Action[] =
      edit_mode === 'delete' ? [{ kind: 'destroy', how: 'edit', target: { path, named: true }, recursive: false }] : [];
    return [...deletes, { kind: 'write', path, content: new_source, replaces: '' }];
  }
  return [];
}

function required(value: unknown, what: string): string {
  if (typeof value !== 'string') throw new Error(`the call has no ${what}`);
  return value;
}
