import { isInside } from '@pawl/files';
import { kept, type Plan, planCheckpoint, planSnapshot, restore, rootsOf, type Snapshot, snapshots } from '@pawl/git';
import { type Command, type Outcome, UsageError } from '@pawl/runtime';
import { type Scene, sceneOf } from '../scene.ts';
import { changesOf, previewOf } from './preview.ts';
import { localTime } from './time.ts';

/** Something to go back to. */
interface Choice {
  /** A snapshot's id, or `turn`. */
  id: string;
  title: string;
  project: string;
  plan: Plan;
}

export const undo: Command = {
  usage: 'undo [id]',
  summary: 'Bring back what the last guarded command destroyed',
  examples: ['pawl undo', 'pawl undo --list', 'pawl undo --turn --yes'],
  options: {
    '-y, --yes': 'do it without asking',
    '--dry-run': 'only show what would change',
    '--turn': 'go back to how the files stood at your last prompt',
    '--list': "list this project's snapshots",
    '--all': "with --list, every project's",
  },
  async run({ args: [id], options, tell, confirm }, context) {
    if ([id, options.turn, options.list].filter(Boolean).length > 1)
      throw new UsageError('Give only one of an id, --turn and --list.');
    const scene = await sceneOf(context, context.env.CLAUDE_CODE_SESSION_ID);
    if (options.list) return listing(scene, options.all === true);
    const choice = options.turn ? await lastTurn(scene) : id ? await byId(id, scene) : await latest(scene);
    const json = {
      id: choice?.id ?? null,
      changes: choice ? changesOf(choice.plan) : [],
      problems: choice?.plan.problems ?? [],
      restored: false,
    };
    const failed = json.problems.length > 0;
    if (!choice || json.changes.length === 0) {
      const why = choice
        ? `Nothing to restore: all is as it was ${choice.title}.`
        : 'There is no snapshot of this project. To go back to your last prompt, add --turn.';
      return { json, text: [why, ...json.problems].join('\n'), failed: !options.dryRun && (failed || !choice) };
    }

    const preview = `Going back to how things were ${choice.title}:\n${previewOf(choice.plan, { ...scene, project: choice.project })}`;
    if (options.dryRun) return { json, text: preview };
    if (!options.yes) {
      const answer = await confirm(`${preview}\nGo ahead?`);
      if (answer === undefined) tell('Nothing was changed. Add --yes to go ahead.');
      if (!answer) return { json, text: answer === undefined ? preview : 'Nothing was changed.', failed: true };
    }
    const description = {
      project: choice.project,
      session: scene.session,
      command: `pawl undo ${options.turn ? '--turn' : choice.id}`,
    };
    const before = await restore(scene.data, scene.env, choice.plan, description);
    const text = `${options.yes ? `${preview}\n` : ''}Done. To take this back, undo again (snapshot ${before.id}).`;
    return { json: { ...json, restored: true, snapshot: before.id }, text, failed };
  },
};

function* ofProject({ data, project, cwd }: Scene): Generator<Snapshot> {
  for (const snapshot of snapshots(data))
    if (snapshot.project === project || isInside(cwd, snapshot.project) || isInside(snapshot.project, project))
      yield snapshot;
}

async function choose(snapshot: Snapshot, { data, env }: Scene): Promise<Choice> {
  const { id, command, at, project } = snapshot;
  return {
    id,
    project,
    title: `before "${command}" (${localTime(at)}, snapshot ${id})`,
    plan: await planSnapshot(data, env, snapshot),
  };
}

/** A snapshot is taken before the user answers, so the newest may be of a command that never ran. Those are passed over. */
async function latest(scene: Scene): Promise<Choice | undefined> {
  let newest: { snapshot: Snapshot; choice: Choice } | undefined;
  for (const snapshot of ofProject(scene)) {
    if (newest && snapshot.session !== newest.snapshot.session) break;
    const choice = await choose(snapshot, scene);
    if (changesOf(choice.plan).length > 0) return choice;
    newest ??= { snapshot, choice };
  }
  return newest?.choice;
}

function byId(id: string, scene: Scene): Promise<Choice> {
  for (const snapshot of snapshots(scene.data)) if (snapshot.id === id) return choose(snapshot, scene);
  throw new Error(`There is no snapshot "${id}". See them with: pawl undo --list --all`);
}

async function lastTurn({ data, env, project, cwd, home, session }: Scene): Promise<Choice> {
  const root = rootsOf(project, cwd, home).at(-1) ?? project;
  const checkpoint = kept(data, { label: 'turn', session }, root) ?? kept(data, { label: 'turn' }, root);
  if (!checkpoint)
    throw new Error(`There is no checkpoint of ${root}. One is taken at each prompt, while the guard is on.`);
  return {
    id: 'turn',
    project: root,
    title: `at your last prompt (${localTime(checkpoint.at)})`,
    plan: await planCheckpoint(data, env, checkpoint),
  };
}

function listing(scene: Scene, all: boolean): Outcome {
  const rows = [...(all ? snapshots(scene.data) : ofProject(scene))].map(
    ({ id, at, project, command, files, refs }) => ({
      id,
      at,
      project,
      command,
      files: files.length,
      refs: refs.length,
    }),
  );
  const lines = rows.map(({ id, at, project, command, files, refs }) => {
    const size = files > 0 || refs === 0 ? `${files} ${files === 1 ? 'file' : 'files'}` : 'commits';
    return `${id}  ${localTime(at)}  ${size.padStart(9)}  ${command}${all ? `  (${project})` : ''}`;
  });
  return {
    json: { snapshots: rows },
    text: lines.join('\n') || (all ? 'No snapshots.' : 'No snapshots of this project. Add --all to see every project.'),
  };
}
