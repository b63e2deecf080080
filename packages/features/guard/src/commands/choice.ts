// Finds what an undo should go back to.
import { readActivity } from '@pawl/activity';
import { isInside } from '@pawl/files';
import {
  type Checkpoint,
  commonFolderOf,
  findRoot,
  type Plan,
  planCheckpoint,
  planSnapshot,
  rootsOf,
  type Snapshot,
  snapshots,
  status,
} from '@pawl/git';
import { localTime } from '@pawl/runtime/words';
import type { Scene } from '../scene.ts';
import { turnId, turnsOf } from '../session.ts';
import { changesOf } from './preview.ts';

export interface Choice {
  id: string;
  /** Completes "how things were …". */
  title: string;
  project: string;
  plan: Plan;
  /** What else to try, if this changes nothing. */
  hint?: string;
}

/** The snapshots of this project and its worktrees, newest first. */
export function* snapshotsOf({ data, project, cwd }: Scene): Generator<Snapshot> {
  const common = commonFolderOf(project);
  const isOurs = (other: string): boolean =>
    isInside(cwd, other) || isInside(other, project) || (common !== undefined && commonFolderOf(other) === common);
  for (const snapshot of snapshots(data)) if (isOurs(snapshot.project)) yield snapshot;
}

export function rootOf({ project, cwd, home }: Scene): string {
  return rootsOf(project, cwd, home).at(-1) ?? project;
}

/**
 * A snapshot is taken before the user answers, so the newest may be of a command that never ran. Those are passed over.
 * A backup is chosen only when the guard has saved nothing.
 */
export async function latest(scene: Scene): Promise<Choice | undefined> {
  let newest: { snapshot: Snapshot; choice?: Choice } | undefined;
  let backup: Snapshot | undefined;
  for (const snapshot of snapshotsOf(scene)) {
    if (snapshot.isBackup) {
      backup ??= snapshot;
      continue;
    }
    if (newest?.choice && snapshot.session !== newest.snapshot.session) break;
    const choice = await ofSnapshot(snapshot, scene);
    if (!(await hasRun(snapshot, choice.plan, scene))) continue;
    if (changesOf(choice.plan).length > 0) return choice;
    newest ??= { snapshot, choice };
  }
  return newest?.choice ?? (backup && ofSnapshot(backup, scene));
}

/** The client said so, or it shows: what was saved is missing, or is back to what was committed. */
async function hasRun(
  { call, session = '', project }: Snapshot,
  { files, refs }: Plan,
  { data, env }: Scene,
): Promise<boolean> {
  if (call === undefined || readActivity(data, session).some((act) => act.call === call && act.isEnd)) return true;
  const root = findRoot(project);
  if (refs.length > 0 || files.some(({ exists }) => !exists)) return true;
  if (root === undefined || files.length === 0) return false;
  const changed = new Set((await status({ root, env })).entries.map(({ path }) => `${root}/${path}`));
  return files.every(({ path }) => isInside(path, root) && !changed.has(path));
}

export function byId(id: string, scene: Scene): Promise<Choice> {
  for (const checkpoint of id.startsWith('turn-') ? turnsOf(scene.data, rootOf(scene)) : [])
    if (turnId(checkpoint) === id) return ofTurn(checkpoint, scene);
  for (const snapshot of snapshots(scene.data)) if (snapshot.id === id) return ofSnapshot(snapshot, scene);
  throw new Error(`There is no snapshot "${id}". See them with: pawl undo --list --all`);
}

export async function lastTurn(scene: Scene): Promise<Choice> {
  const root = rootOf(scene);
  const [own, ownEarlier] = turnsOf(scene.data, root, scene.session);
  const [last, earlier] = own ? [own, ownEarlier] : turnsOf(scene.data, root);
  if (!last) throw new Error(`There is no checkpoint of ${root}. One is taken at each prompt, while the guard is on.`);
  const before = earlier ? ` To go back to an earlier prompt (${localTime(earlier.at)}): undo ${turnId(earlier)}` : '';
  return { ...(await ofTurn(last, scene)), hint: `Folders that git ignores are not in a checkpoint.${before}` };
}

async function ofSnapshot(snapshot: Snapshot, { data, env }: Scene): Promise<Choice> {
  const { id, command, at, project, isBackup } = snapshot;
  return {
    id,
    project,
    title: `${isBackup ? 'after' : 'before'} "${command}" (${localTime(at)}, id ${id})`,
    plan: await planSnapshot(data, env, snapshot),
  };
}

async function ofTurn(checkpoint: Checkpoint, { data, env }: Scene): Promise<Choice> {
  const id = turnId(checkpoint);
  return {
    id,
    project: checkpoint.root,
    title: `at your prompt (${localTime(checkpoint.at)}, id ${id})`,
    plan: await planCheckpoint(data, env, checkpoint),
  };
}
