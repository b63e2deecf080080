// Which earlier states of the project the agent's work is held against.
import { join } from 'node:path';
import type { Environment } from '@pawl/config';
import { look } from '@pawl/files';
import {
  type Change,
  type Checkpoint,
  changesBetween,
  foundations,
  headCheckpoint,
  type Tree,
  treeOf,
} from '@pawl/git';
import type { State } from './past.ts';

export async function stateOf(checkpoint: Checkpoint, env: Environment): Promise<State> {
  return { head: checkpoint.head, at: checkpoint.at, tree: await treeOf(checkpoint, env) };
}

/**
 * Today's tree with only these changes taken back. Others' changes are then on both sides, and nobody is blamed for
 * them.
 */
export function without(changes: Change[], tree: Tree, like: Checkpoint): State {
  const before = new Map(tree);
  for (const change of changes) {
    if (change.before) before.set(change.path, change.before);
    else before.delete(change.path);
  }
  return { head: like.head, at: like.at, tree: before };
}

/**
 * The baselines for a stretch of work, and the changes that it made. The first is the checkpoint at its start. If HEAD
 * has moved onto other people's commits since, by a checkout, a pull or a merge, those are baselines too: what they
 * bring is not the agent's.
 */
export async function workSince(
  start: Checkpoint | undefined,
  now: Checkpoint,
  since: { at: number; mark?: number },
  env: Environment,
): Promise<{ baselines: Checkpoint[]; changes: Change[] }> {
  const repository = { root: now.root, env };
  const hasMoved = now.head !== undefined && now.head !== start?.head && since.at > 0;
  const heads = hasMoved
    ? (await foundations(repository, now.head as string, since)).filter((head) => head !== start?.head)
    : [];
  const others = await Promise.all(heads.slice(0, 3).map((head) => headCheckpoint(repository, head)));
  const baselines = start ? [start, ...others] : [asOf(since.at, now, others[0]?.head ?? now.head), ...others.slice(1)];
  const [changes = [], ...rest] = await Promise.all(baselines.map((baseline) => changesBetween(baseline, now, env)));
  const alsoChanged = rest.map((each) => new Set(each.map(({ path }) => path)));
  return { baselines, changes: changes.filter(({ path }) => alsoChanged.every((paths) => paths.has(path))) };
}

/**
 * For a tree with no checkpoint, such as a worktree entered in mid-turn: a commit, and the files that are older than
 * the turn.
 */
function asOf(at: number, now: Checkpoint, head?: string): Checkpoint {
  const loose = now.loose.filter(({ path }) => (look(join(now.root, path))?.ctimeMs ?? at) < at);
  return { ...now, at, head, loose, nested: [] };
}
