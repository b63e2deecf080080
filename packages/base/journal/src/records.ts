/** The format version on each record. A reader skips records from a later one. */
export const FORMAT = 1;

export type Verdict = 'pass' | 'note' | 'ask' | 'deny';

interface Origin {
  session?: string;
  project?: string;
}

/** What can be written, by the folder it goes to. */
interface Entries {
  hooks:
    | {
        type: 'verdict';
        verdict: Exclude<Verdict, 'pass'>;
        tool: string;
        /** The command, or the path of a file tool. */
        input: string;
        rules: string[];
        reason: string;
        snapshot?: string;
      }
    | {
        type: 'check';
        check: string;
        /** From the project's root. */
        folder: string;
        /** What set it off: a moment in a turn, or the command line. */
        when: 'edit' | 'commit' | 'subagent-stop' | 'stop' | 'by-hand';
        /** A check that finds only old faults has passed. */
        outcome: 'passed' | 'failed' | 'skipped' | 'could-not-run';
        /** How many faults are new. */
        findings: number;
        cached: boolean;
        reason?: string;
        milliseconds: number;
      }
    | { type: 'error'; feature: string; event: string; message: string };
  sessions: { type: 'session-start'; source: string };
}

export type Stream = keyof Entries;
export type Entry<S extends Stream = Stream> = Entries[S] & Origin;

/** An entry as it is stored: with the format version first, then the time in ISO 8601. */
export type JournalRecord<S extends Stream = Stream> = { v: typeof FORMAT; at: string } & Entry<S>;
export type RecordOf<Type extends Entry['type']> = Extract<JournalRecord, { type: Type }>;
