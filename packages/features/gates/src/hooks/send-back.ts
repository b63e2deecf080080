import type { Context } from '@pawl/runtime';
import { faultsText, nameOf, noticesOf, reviewText } from '../report.ts';
import type { Result } from '../result.ts';
import type { Patience } from '../turn.ts';

const MOST_SEND_BACKS = 3;

export interface Ruling {
  /** For the agent, if it is sent back. */
  block?: string;
  /** For the user. */
  message?: string;
  /** Something new is broken, whether or not the agent is sent back for it. */
  isBroken: boolean;
  patience: Patience;
}

/** Decides whether the agent may stop. It is sent back three times at most for faults, and once for each prompt. */
export async function rule(results: Result[], patience: Patience, context: Context): Promise<Ruling> {
  const failed = results.filter(({ outcome }) => outcome === 'failed');
  const reviews = results.filter(({ review, check }) => review && !patience.reviews.includes(check));
  const notices = await noticesOf(results, context);
  const isBroken = failed.length > 0;
  const givesUp = isBroken && patience.sendBacks >= MOST_SEND_BACKS;
  if (givesUp)
    notices.push(
      `The agent has stopped after ${MOST_SEND_BACKS} tries, and this is still broken:\n${faultsText(failed, 1200)}`,
    );
  const faults =
    isBroken && !givesUp
      ? `Your changes brought new faults. Mend them before you finish.\n\n${faultsText(failed)}`
      : '';
  return {
    block: givesUp ? undefined : [faults, reviewText(reviews)].filter(Boolean).join('\n\n') || undefined,
    message: notices.join('\n') || undefined,
    isBroken,
    patience: {
      sendBacks: patience.sendBacks + (faults ? 1 : 0),
      reviews: [...patience.reviews, ...reviews.map(({ check }) => check)],
    },
  };
}

export function recordStop(results: Result[], { block, isBroken }: Ruling, context: Context): Promise<void> {
  const failed = results.filter(({ outcome }) => outcome === 'failed');
  return context.record('sessions', {
    type: 'stop',
    end: block ? 'sent-back' : isBroken ? 'gave-up' : 'passed',
    failing: failed.map(nameOf),
    faults: isBroken ? faultsText(failed, 1200) : undefined,
  });
}
