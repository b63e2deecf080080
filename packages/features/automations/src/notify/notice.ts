/** What a notification says. A webhook is sent this as it is. */
export interface Notice {
  event: 'input' | 'long-turn' | 'gave-up';
  title: string;
  message: string;
  /** The name of the project's folder. */
  project: string;
  session?: string;
  at: string;
}
