import { relative } from 'node:path';
import { readActivity, type Spell, spellsAt, spellsOf } from '@pawl/activity';
import { look } from '@pawl/files';
import { type Checkpoint, gitOr, kept } from '@pawl/git';
import type { Scene } from '../scene.ts';
import type { Item } from './inventory.ts';

/** File times come from a coarser clock than ours. */
const SLACK_MS = 10;

/** Tells the agent's work since the last prompt from the user's. With no checkpoint, it is all the user's. */
export class Ownership {
  readonly #scene: Scene;
  readonly #known = new Map<string, { checkpoint: Checkpoint; theirs: Set<string> } | undefined>();

  #spells?: Spell[];

  constructor(scene: Scene) {
    this.#scene = scene;
  }

  ownsFile({ origin, root, state }: Item): boolean {
    const before = root === undefined ? undefined : this.#at(root);
    const stats = look(origin);
    if (!root || !before || !stats || before.theirs.has(relative(root, origin))) return false;
    // A file that the agent only moved keeps its times, and so stays the user's.
    const made = state === 'tracked' ? stats.mtimeMs : Math.min(stats.birthtimeMs || stats.mtimeMs, stats.mtimeMs);
    return made >= before.checkpoint.at - SLACK_MS && this.#wasAtWork(origin, stats.mtimeMs);
  }

  /** The user can edit during a turn too. A change made while no call was running is theirs. */
  #wasAtWork(path: string, time: number): boolean {
    const { data, session = '', watchedCall } = this.#scene;
    if (watchedCall === undefined) return true;
    this.#spells ??= spellsOf(
      readActivity(data, session).filter(({ call }) => call !== watchedCall),
      0,
    );
    return spellsAt(this.#spells, path, time).length > 0;
  }

  /**
   * The commits in a range are the agent's if they were all written in this turn, and touch no file that the user had
   * changed.
   */
  async ownsCommits(root: string, revisions: string[]): Promise<boolean> {
    const before = this.#at(root);
    if (!before) return false;
    const args = ['log', '--stdin', '-m', '--name-only', '--no-renames', '-z', '--format=%x01%at'];
    const output = await gitOr({ root, env: this.#scene.env }, args, { input: `${revisions.join('\n')}\n` });
    const fields = output?.split('\0').map((field) => field.replace(/^\n/, ''));
    // Git counts in whole seconds, so a commit from the second of the prompt is taken to be the user's.
    const isTheirs = (field: string): boolean =>
      field[0] === '\x01' ? Number(field.slice(1)) * 1000 < before.checkpoint.at : before.theirs.has(field);
    return fields !== undefined && !fields.some(isTheirs);
  }

  #at(root: string): { checkpoint: Checkpoint; theirs: Set<string> } | undefined {
    if (!this.#known.has(root)) {
      const { data, session } = this.#scene;
      const checkpoint = session === undefined ? undefined : kept(data, { label: 'prompt', session }, root);
      const isWhole = checkpoint && !checkpoint.partial;
      this.#known.set(
        root,
        isWhole ? { checkpoint, theirs: new Set(checkpoint.loose.map(({ path }) => path)) } : undefined,
      );
    }
    return this.#known.get(root);
  }
}
