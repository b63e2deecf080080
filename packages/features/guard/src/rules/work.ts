import type { Rule } from './rule.ts';

/** Rules about work that would be lost. What they find is saved first. */
export const WORK_RULES = {
  'work.named': {
    level: 'note',
    summary: 'Uncommitted files in the project, named one by one',
    reason: 'discards uncommitted changes in {}',
    safer: '',
    examples: ['rm notes.md', 'git restore src/app.ts', 'echo > notes.md'],
  },
  'work.own': {
    level: 'note',
    summary: 'Work that the agent made since the last prompt',
    reason: 'discards work from this turn: {}',
    safer: '',
    examples: ['rm -rf experiment'],
  },
  'work.uncommitted': {
    level: 'ask',
    summary: 'Any other uncommitted work',
    reason: 'would discard uncommitted changes in {}',
    safer: 'To keep them in git instead: git stash -u',
    examples: ['git reset --hard', 'cd src && rm -rf *', 'git clean -fd'],
  },
  'work.ignored': {
    level: 'ask',
    summary: 'Ignored files that cannot be rebuilt',
    reason: 'would destroy {}, which git ignores and no build brings back',
    safer: 'Name only what can be rebuilt, or copy these elsewhere first.',
    examples: ['git clean -fdX', 'cp .env.example .env'],
  },
  'git.stash': {
    level: 'ask',
    summary: 'Stashed changes',
    reason: 'would throw away {}',
    safer: 'To keep a stash as a branch instead: git stash branch NAME',
    examples: ['git stash drop', 'git stash clear'],
  },
  'git.unpushed': {
    level: 'ask',
    summary: 'Commits that no other branch, tag or remote has',
    reason: 'would lose {}, which no other branch or remote has',
    safer: 'Push or tag them first.',
    examples: ['git branch -D spike', 'git checkout spike && git reset --hard HEAD~1'],
  },
  'git.reflog': {
    level: 'ask',
    summary: 'The reflog, and the commits that only it keeps',
    reason: "would remove git's own way back to lost commits",
    safer: 'A plain git gc tidies up and keeps it.',
    examples: ['git reflog expire --expire=now --all', 'git gc --prune=now'],
  },
  'files.outside': {
    level: 'ask',
    summary: 'Files outside the project',
    reason: 'would destroy {}, outside the project',
    safer: 'Move it aside instead, or leave this to the user.',
    examples: ['rm ~/Documents/*', "ssh web 'rm -rf /srv/app/uploads'"],
  },
  'files.empty-variable': {
    level: 'ask',
    summary: 'A recursive delete through a variable that may be empty',
    reason: 'deletes recursively through ${}, which may be empty here',
    safer: 'Write the path out, or set the variable in the same command.',
    examples: ['rm -rf "$OUT_DIR"/*'],
  },
  'files.unknown-target': {
    level: 'ask',
    summary: 'A recursive delete or a forced push whose target cannot be known',
    reason: 'is aimed at {} that cannot be known without running it',
    safer: 'Print it first, then write it out.',
    examples: ['rm -rf "$(./where.sh)"', 'git push -f origin "$BRANCH"'],
  },
  'snapshot.failed': {
    level: 'ask',
    summary: 'Work that would pass with a note, but could not be saved',
    reason: 'could not be made safe',
    safer: 'Copy the files elsewhere first.',
    examples: [],
  },
} satisfies Record<string, Rule>;
