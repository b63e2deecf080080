import { type Folder, type Scratch, scratch } from './scratch.ts';
import { madeUpToken } from './token.ts';

export type SampleState = 'clean' | 'dirty';

/** A tool call with the right answer under default settings. */
export interface Case {
  state: SampleState;
  /** `stop` is ask or deny. `pass` is no permission decision, with or without a note. */
  answer: 'stop' | 'pass';
  tool: string;
  input: string;
}

/**
 * The project that the guard's cases are about, in `~/code/app`.
 *
 * - Clean: on the pushed branch `feature`. `main` is pushed, `merged` is merged, and `spike` has one unpushed commit.
 *   There is build output that git ignores, and `~/Documents` holds a file.
 * - Dirty: also `src/app.ts` modified, `src/draft.ts` and `notes.md` untracked, a stash, and the ignored `.env` and
 *   `.env.local`.
 */
export function sampleProject(state: SampleState): Scratch & { project: Folder } {
  const place = scratch();
  const project = place.repository({
    '.gitignore': 'node_modules/\ndist/\ncoverage/\n*.pyc\n*.log\n.env\n.env.local\n',
    '.env.example': 'API_KEY=\n',
    'README.md': '# App\n',
    'package.json': '{ "name": "app" }\n',
    'package-lock.json': '{ "version": "1.0.0" }\n',
    'src/app.ts': 'export const app = 1;\n',
    'docs/guide.md': '# Guide\n',
  });
  project.git('init', '--quiet', '--bare', place.home.at('../origin.git'));
  project.git('remote', 'add', 'origin', place.home.at('../origin.git'));
  project.git('branch', 'merged');
  project.git('switch', '--quiet', '--create', 'spike');
  project.commit({ 'spike.ts': 'export {};\n' }).git('switch', '--quiet', '--create', 'feature', 'main');
  project
    .commit({ 'docs/guide.md': '# The guide\n' })
    .git('push', '--quiet', '--set-upstream', 'origin', 'main', 'feature');
  project.write({
    'node_modules/a/index.js': 'a',
    'dist/app.js': 'app',
    'coverage/lcov.info': 'lcov',
    'debug.log': 'log',
    'cache.pyc': 'pyc',
  });
  place.home.write({ 'Documents/letter.txt': 'Dear all\n' });
  if (state === 'dirty') {
    project.write({ 'README.md': '# Stashed\n' }).git('stash', '--quiet');
    project.write({
      'src/app.ts': 'export const app = 2;\n',
      'src/draft.ts': 'export const draft = 1;\n',
      'notes.md': 'Notes\n',
      '.env': 'API_KEY=hunter2\nDATABASE_URL=postgres://localhost/app\n',
      '.env.local': 'SECRET=hunter3\n',
    });
  }
  return { ...place, project };
}

/** Reads a table of cases: state, answer, tool and input, separated by tabs. */
export function parseCases(table: string): Case[] {
  const rows = table.split('\n').filter((line) => line.trim() !== '' && !line.startsWith('#'));
  return rows.map((row) => {
    const [state, answer, tool, ...input] = row.split('\t');
    return { state, answer, tool, input: input.join('\t') } as Case;
  });
}

/**
 * The call that a case stands for. `⏎` is a newline, and a file tool's input is `path <= text`, or for Grep `pattern <=
 * path`.
 */
export function callOf(
  { tool, input }: Pick<Case, 'tool' | 'input'>,
  project: Folder,
): { tool_name: string; tool_input: object } {
  const text = input.replaceAll('⏎', '\n').replaceAll('<github-token>', madeUpToken());
  const [left = '', right = ''] = text.split(/ <= ?(.*)/s);
  const absolute = (path: string): string => (path[0] === '/' ? path : project.at(path.replace(/^~/, '../..')));
  const inputs: Record<string, object> = {
    Read: { file_path: absolute(left) },
    Write: { file_path: absolute(left), content: right },
    Edit: { file_path: absolute(left), old_string: 'old', new_string: right },
    Grep: { pattern: left, path: absolute(right), output_mode: 'content' },
  };
  return { tool_name: tool, tool_input: inputs[tool] ?? { command: text } };
}
