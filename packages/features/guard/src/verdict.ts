import type { Finding } from './finding.ts';
import type { Judgement, Ruling } from './judge.ts';
import { RULES } from './rules/index.ts';
import { LEVELS } from './rules/rule.ts';
import type { Scene } from './scene.ts';
import { wildcard } from './shell/wildcard.ts';

/** Gives each finding its level, after the user's exceptions. The gravest is the verdict. */
export function verdictOf(findings: Finding[], scene: Scene): Pick<Judgement, 'verdict' | 'rulings'> {
  const rulings = findings
    .flatMap((finding) => afterExceptions(finding, scene) ?? [])
    .flatMap((finding): Ruling[] => {
      const { rule } = finding;
      const level = typeof rule === 'string' ? scene.settings.level(rule, RULES[rule].level) : (rule.verdict ?? 'ask');
      return level === 'off' ? [] : [{ ...finding, level }];
    })
    .sort((a, b) => LEVELS.indexOf(b.level) - LEVELS.indexOf(a.level));
  return { verdict: rulings[0]?.level ?? 'pass', rulings };
}

export function idOf({ rule }: Finding): string {
  return typeof rule === 'string' ? rule : rule.id;
}

/** An exception for a path excuses only that path, and not the others that the same command takes. */
function afterExceptions(finding: Finding, { settings, matcher }: Scene): Finding | undefined {
  let { paths } = finding;
  for (const { rule, command, path } of settings.exceptions) {
    if (rule && !rule.includes(idOf(finding))) continue;
    if (command && !command.some((pattern) => wildcard(pattern)(finding.command))) continue;
    if (!path) return undefined;
    paths = paths?.filter((each) => !matcher(path)(each));
    if (paths?.length === 0 && finding.paths?.length) return undefined;
  }
  return { ...finding, paths };
}
