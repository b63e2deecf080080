export const LEVELS = ['off', 'note', 'ask', 'deny'] as const;
export type Level = (typeof LEVELS)[number];

export interface Rule {
  level: Level;
  /** What it is about, for the reference. */
  summary: string;
  /** Follows the command in a message. `{}` stands for what is at stake. */
  reason: string;
  safer: string;
  /** Shell commands that break it in the sample project of the tests. The reference shows the first. */
  examples: string[];
}
