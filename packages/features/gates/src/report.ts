// What the model and the user are told.
import { type Context, plain } from '@pawl/runtime';
import { describe } from './findings/finding.ts';
import type { Result } from './result.ts';

const BUDGET = 3600;
const MOST_CHECKS = 6;
const LONGEST_FINDING = 600;

export function nameOf({ check, folder }: Pick<Result, 'check' | 'folder'>): string {
  return folder === '.' ? check : `${check} in ${folder}`;
}

/** The new findings and nothing else, within a budget that the failed checks share. */
export function faultsText(failed: Result[], budget = BUDGET): string {
  const shown = failed.slice(0, MOST_CHECKS);
  const others =
    failed.length > shown.length
      ? [`Also failing: ${failed.slice(MOST_CHECKS).map(nameOf).join(', ').slice(0, 200)}`]
      : [];
  return plain([...shown.map((result) => sectionOf(result, budget / shown.length)), ...others].join('\n\n'));
}

function sectionOf(result: Result, budget: number): string {
  const { findings, noBaseline, log } = result;
  const caveat = noBaseline
    ? ` There is no baseline to compare with (${noBaseline.slice(0, 120)}), so this is judged by the changed files.`
    : '';
  const lines = [`${nameOf(result)} fails.${caveat}`];
  const footer = `Full log: ${log}`;
  let room = budget - lines.join().length - footer.length - 30;
  for (const finding of findings) {
    const text = describe(finding).slice(0, Math.max(Math.min(LONGEST_FINDING, room), 120));
    if (lines.length > 1 && text.length >= room) break;
    lines.push(text);
    room -= text.length + 1;
  }
  const left = findings.length - lines.length + 1;
  return [...lines, ...(left > 0 ? [`and ${left} more`] : []), footer].join('\n');
}

export function reviewText(results: Result[]): string {
  const texts = results.flatMap(({ check, review }) => {
    const more = review && review.files.length > 10 ? ` and ${review.files.length - 10} more` : '';
    return review ? [`${check}: ${review.prompt.trim()}\nChanged: ${review.files.slice(0, 10).join(', ')}${more}`] : [];
  });
  return plain(texts.join('\n\n'));
}

/** What the user must hear even when the agent is let through: a check that did not run, or ran blind. */
export async function noticesOf(results: Result[], context: Context): Promise<string[]> {
  const notices: string[] = [];
  for (const result of results) {
    const { outcome, reason, isLasting, noBaseline } = result;
    if (outcome === 'could-not-run' && (!isLasting || (await context.once(`missing ${result.check}`)))) {
      notices.push(`pawl could not run the check ${nameOf(result)}: ${reason?.slice(0, 200)}`);
    } else if (outcome === 'passed' && noBaseline && (await context.once(`blind ${result.check}`))) {
      notices.push(
        `The check ${nameOf(result)} fails, but not in a changed file. There is no baseline to tell whether that is new (${noBaseline}).`,
      );
    }
  }
  return notices.map(plain);
}
