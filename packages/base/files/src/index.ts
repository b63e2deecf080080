export { attempt, fingerprint, ifMissing, readJson, replaceFile } from './files.ts';
export { follow, LONGEST_PATH, realPath } from './links.ts';
export { nameFromBytes, onDisk } from './names.ts';
export { isInside, nearest } from './paths.ts';
export { removeOlderThan } from './sweep.ts';
export { decode, readText } from './text.ts';
export { list, look, pacer, walk } from './walk.ts';
