import { resolve } from 'node:path';
import { homeFolder } from '@pawl/config';
import { isInside, look, realPath } from '@pawl/files';
import { rootsOf } from '@pawl/git/root';
import type { EventOf } from '@pawl/hooks';
import type { Context } from '@pawl/runtime';

export const WRITING_TOOL = /^(Write|Edit|MultiEdit|NotebookEdit)$/;

export interface Edited {
  path: string;
  /** The top of the project or worktree that holds it. */
  root: string;
  /** The folder that globs in the config start from. */
  base: string;
}

/** The file that a call has written, if it is one of the project's. Links are resolved. */
export function editedFile({ tool_name, tool_input }: EventOf<'PostToolUse'>, context: Context): Edited | undefined {
  const { file_path, notebook_path } = Object(tool_input);
  const given = file_path ?? notebook_path;
  return WRITING_TOOL.test(tool_name) && typeof given === 'string'
    ? locate(resolve(context.cwd, given), context)
    : undefined;
}

export function locate(given: string, { cwd, project, env }: Context): Edited | undefined {
  const path = realPath(given);
  const [own, ...others] = rootsOf(project, cwd, homeFolder(env));
  const root = [...others, own].find((each) => each !== undefined && isInside(path, each));
  if (!root || !look(path)?.isFile() || /\/(\.git|node_modules)\//.test(path.slice(root.length))) return undefined;
  return { path, root, base: root === own ? realPath(project) : root };
}
