export { type Change, changesBetween } from './changes.ts';
export { type Checkpoint, headCheckpoint, takeCheckpoint } from './checkpoint.ts';
export { GitError, git, type Repository } from './git.ts';
export { keep, kept } from './kept.ts';
export { currentBranch, findRoot } from './root.ts';
export { type Status, type StatusEntry, status } from './status.ts';
