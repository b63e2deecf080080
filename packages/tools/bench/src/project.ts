import { type Folder, type Scratch, scratch } from '@pawl/scratch';

/** It has a variable, a pipe, a redirection and a git command, so no guard can pass it unread. */
export const HARMLESS = 'echo "$HOME" | grep -c / 2>/dev/null || git status --short';

const CONFIG = `
guard:
  rules:
    git.push-protected: deny
gates:
  checks:
    lint:
      command: "true"
      if_changed: "**/*.ts"
`;

/** A small repository with a config file, since reading one is part of the cost. */
export function smallProject(): Scratch & { project: Folder } {
  const place = scratch();
  return { ...place, project: place.repository({ 'README.md': 'Hello\n', '.claude/pawl.yml': CONFIG }) };
}
