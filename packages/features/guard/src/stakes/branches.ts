import type { Effect } from '../effects.ts';
import type { Finding } from '../finding.ts';
import type { Scene } from '../scene.ts';
import { wildcard } from '../shell/wildcard.ts';

const PROTECTED = ['main', 'master', 'trunk', 'develop', 'production', 'prod', 'release', 'release/*'];
const CONVENTIONAL = /^([a-z]+(\([^()]+\))?!?: \S|Merge |Revert "|(fixup|squash|amend)! )/;

/** Pushes and commits, held against the protected branches. */
export function branchFindings(effects: Effect[], { settings }: Scene): Finding[] {
  const patterns = [...PROTECTED, ...settings.protected_branches];
  /** The protected branch that a name, or a refspec's pattern, reaches. */
  const reached = (branch: string): string | undefined =>
    branch.includes('*')
      ? patterns.find(wildcard(branch))
      : patterns.some((pattern) => wildcard(pattern)(branch))
        ? branch
        : undefined;

  return effects.flatMap((effect): Finding[] => {
    const { command } = effect;
    if (effect.kind === 'push') {
      if (effect.branch === undefined)
        return effect.force ? [{ rule: 'files.unknown-target', command, subject: 'a branch' }] : [];
      const subject = reached(effect.branch);
      if (!subject) return [];
      return [
        ...(effect.force ? [{ rule: 'git.force-push', command, subject } as const] : []),
        { rule: 'git.push-protected', command, subject },
      ];
    }
    if (effect.kind !== 'commit') return [];
    const subject = effect.head && reached(effect.head);
    return [
      ...(subject ? [{ rule: 'git.commit-protected', command, subject } as const] : []),
      ...(effect.message && !CONVENTIONAL.test(effect.message)
        ? [{ rule: 'git.conventional-commits', command } as const]
        : []),
    ];
  });
}
