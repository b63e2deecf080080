import { restore, snapshots } from '@pawl/git';
import { type Command, type Outcome, UsageError } from '@pawl/runtime';
import { localTime } from '@pawl/runtime/words';
import { type Scene, sceneOf } from '../scene.ts';
import { turnId, turnsOf } from '../session.ts';
import { byId, lastTurn, latest, rootOf, snapshotsOf } from './choice.ts';
import { changesOf, previewOf } from './preview.ts';

export const undo: Command = {
  usage: 'undo [id]',
  summary: 'Bring back what the last guarded command destroyed',
  examples: ['pawl undo', 'pawl undo --list', 'pawl undo --turn --yes'],
  options: {
    '-y, --yes': 'do it without asking',
    '--dry-run': 'only show what would change',
    '--turn': 'go back to how the files stood at your last prompt',
    '--list': "list this project's snapshots and prompts",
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
        ? `Nothing to restore: the files are as they were ${choice.title}.${choice.hint ? `\n${choice.hint}` : ''}`
        : 'No guarded command has destroyed anything here. --turn goes back to your last prompt, and --list --all shows every snapshot.';
      return { json, text: [why, ...json.problems].join('\n'), failed: !options.dryRun && (failed || !choice) };
    }

    const preview = `Going back to how things were ${choice.title}:\n${previewOf(choice.plan, { ...scene, project: choice.project })}`;
    if (options.dryRun) return { json, text: preview };
    if (!options.yes) {
      const answer = await confirm('Go ahead?', preview);
      if (answer === undefined) tell('Nothing was changed. Add --yes to go ahead.');
      if (!answer) return { json, text: answer === undefined ? preview : 'Nothing was changed.', failed: true };
    }
    const description = {
      project: choice.project,
      session: scene.session,
      command: `pawl undo ${choice.id}`,
    };
    const before = await restore(scene.data, scene.env, choice.plan, description).catch((error: Error) => {
      throw new Error(`${error.message}\nTo try again: undo ${choice.id}`);
    });
    const text = `${options.yes ? `${preview}\n` : ''}Done. To take this back, undo again (snapshot ${before.id}).`;
    return { json: { ...json, restored: true, snapshot: before.id }, text, failed };
  },
};

function listing(scene: Scene, all: boolean): Outcome {
  const rows = [...(all ? snapshots(scene.data) : snapshotsOf(scene))].map(
    ({ id, at, project, command, files, refs, isBackup = false }) => ({
      id,
      at,
      project,
      command,
      files: files.length,
      refs: refs.length,
      backup: isBackup,
    }),
  );
  const lines = rows.map(({ id, at, project, command, files, refs, backup }) => {
    const size = files > 0 || refs === 0 ? `${files} ${files === 1 ? 'file' : 'files'}` : 'commits';
    return `${id}  ${localTime(at)}  ${size.padStart(9)}  ${backup ? 'after ' : ''}${command}${all ? `  (${project})` : ''}`;
  });
  const turns = [...turnsOf(scene.data, rootOf(scene))].map((turn) => ({
    id: turnId(turn),
    at: new Date(turn.at).toISOString(),
  }));
  const prompts = turns.slice(0, 5).map(({ id, at }) => `${id} ${localTime(at)}  as the files were at a prompt`);
  return {
    json: { snapshots: rows, turns },
    text:
      [...lines, ...prompts].join('\n') ||
      (all ? 'No snapshots.' : 'No snapshots of this project. Add --all to see every project.'),
  };
}
