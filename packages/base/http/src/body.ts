import { pipeline, type Transform } from 'node:stream';
import { createBrotliDecompress, createUnzip } from 'node:zlib';
import { header, type Response } from './headers.ts';

const UNPACKERS = new Map<string | undefined, () => Transform>([
  ['gzip', createUnzip],
  ['x-gzip', createUnzip],
  ['deflate', createUnzip],
  ['br', createBrotliDecompress],
]);

/** Reads up to `limit` bytes, counted after unpacking, and hangs up on the rest. */
export async function readBody(response: Response, limit: number): Promise<{ bytes: Buffer; isCut: boolean }> {
  const isEmpty = header(response, 'content-length') === '0' || response.statusCode === 204;
  const unpack = isEmpty ? undefined : UNPACKERS.get(header(response, 'content-encoding')?.toLowerCase());
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of unpack ? pipeline(response.body, unpack(), () => {}) : response.body) {
    chunks.push(chunk);
    size += chunk.length;
    if (size > limit) break;
  }
  return { bytes: Buffer.concat(chunks, Math.min(size, limit)), isCut: size > limit };
}

/** Decodes by the byte order mark, the header or an HTML page's own word, in that order. */
export function textOf(bytes: Buffer, response: Pick<Response, 'headers'>): string {
  const marked = { fffe: 'utf-16le', feff: 'utf-16be', efbb: 'utf-8' }[bytes.toString('hex', 0, 2)];
  const named =
    /charset=["']?([\w-]+)/i.exec(header(response, 'content-type') ?? '') ??
    /<meta[^>]+charset=["']?([\w-]+)/i.exec(bytes.toString('latin1', 0, 1024));
  try {
    return new TextDecoder(marked ?? named?.[1]).decode(bytes);
  } catch {
    return bytes.toString();
  }
}
