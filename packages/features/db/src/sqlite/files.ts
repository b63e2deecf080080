// A database file and its write-ahead log, opened for reading only.
//
// Node cannot take SQLite's locks. So we read without them, and afterwards see whether a writer got in the way.
import { closeSync, fstatSync, openSync, readFileSync, readSync } from 'node:fs';
import { fingerprint, ifMissing, look } from '@pawl/files';

export interface File {
  size: number;
  /** Gives how many bytes there were. */
  read(into: Uint8Array, at: number): number;
  close(): void;
}

/** The log's header, and the part of the database's that counts its changes. */
const HEADER = 32;

/** The size is fixed here, so what is appended to the log later is not seen. */
export function openFile(path: string): File | undefined {
  const file = ifMissing(() => openSync(path, 'r'));
  if (file === undefined) return undefined;
  return {
    size: fstatSync(file).size,
    read: (into, at) => readSync(file, into, 0, into.length, at),
    close: () => closeSync(file),
  };
}

export function copyFile(path: string): File | undefined {
  const bytes = ifMissing(() => readFileSync(path));
  return (
    bytes && {
      size: bytes.length,
      read: (into, at) => (at < bytes.length ? bytes.copy(into, 0, at) : 0),
      close(): void {},
    }
  );
}

/** It differs once anything that a reader may have seen is overwritten. There is none in the middle of a commit. */
export function stateOf(path: string): string | undefined {
  if (/^[1-9a-f]/.test(headerOf(`${path}-journal`))) return undefined;
  const stats = look(path);
  return [stats && fingerprint(stats), headerOf(path), headerOf(`${path}-wal`)].join();
}

function headerOf(path: string): string {
  const file = openFile(path);
  const header = Buffer.alloc(HEADER);
  file?.read(header, 0);
  file?.close();
  return header.toString('hex');
}
