export { append } from './append.ts';
export { readJournal } from './read.ts';
export type { Entry, JournalRecord, RecordOf, Stream, Verdict } from './records.ts';
