import { readFileSync } from 'node:fs';

/**
 * Reads a file that a person wrote. With or without a BOM, in UTF-8 or UTF-16, with any line ends, it reads the same.
 */
export function readText(path: string): string {
  return decode(readFileSync(path));
}

/** Bytes that are not valid in the detected encoding become U+FFFD. */
export function decode(bytes: Buffer): string {
  return decodeAsMarked(bytes)
    .replace(/^\uFEFF+/, '')
    .replace(/\r\n?/g, '\n');
}

function decodeAsMarked(bytes: Buffer): string {
  const [first, second] = bytes;
  // With no BOM, UTF-16 still shows itself: the first character is all but always ASCII, so half of it is zero.
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return bytes.toString('utf16le');
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0)) {
    const whole = Buffer.from(bytes.subarray(0, bytes.length - (bytes.length % 2)));
    return whole.swap16().toString('utf16le');
  }
  return bytes.toString('utf8');
}
