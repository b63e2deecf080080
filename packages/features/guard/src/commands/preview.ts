import type { Plan, RefState } from '@pawl/git';
import { showPath } from '../message.ts';
import type { Scene } from '../scene.ts';

interface Change {
  action: 'restore' | 'overwrite' | 'remove';
  path?: string;
  /** A branch or a stash. */
  ref?: string;
}

const MOST_LINES = 40;

/** What an undo would do, as data. */
export function changesOf({ files, refs }: Plan): Change[] {
  return [
    ...refs.map(
      ({ now, wanted }): Change => ({ action: actionOf(isPresent(wanted), isPresent(now)), ref: nameOf(wanted) }),
    ),
    ...files.map(({ path, version, exists }): Change => ({ action: actionOf(version !== undefined, exists), path })),
  ];
}

export function previewOf(plan: Plan, scene: Scene): string {
  // What replaces or removes something comes first, so that it is never among the lines left out.
  const changes = changesOf(plan).sort((a, b) => Number(a.action === 'restore') - Number(b.action === 'restore'));
  const lines = changes
    .slice(0, MOST_LINES)
    .map(
      ({ action, path, ref }) =>
        `  ${action.padEnd(9)}  ${(path ? showPath(path, scene) : `${ref}`).replaceAll('\n', '\\n')}`,
    );
  const more = changes.length > MOST_LINES ? [`  and ${changes.length - MOST_LINES} more`] : [];
  return [...lines, ...more, ...new Set(plan.warnings), ...plan.problems].join('\n');
}

function actionOf(isWanted: boolean, exists: boolean): Change['action'] {
  return isWanted ? (exists ? 'overwrite' : 'restore') : 'remove';
}

function isPresent(state: RefState): boolean {
  return state.kind === 'stash' ? !state.absent : state.kind === 'reflog' || state.commit !== undefined;
}

function nameOf(state: RefState): string {
  if (state.kind !== 'ref') return state.kind === 'stash' ? `the stash "${state.message}"` : 'the reflog';
  return `the branch ${state.name.replace(/^refs\/\w+\//, '')}${state.commit ? ` at ${state.commit.slice(0, 7)}` : ''}`;
}
