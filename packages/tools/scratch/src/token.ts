import { createHash } from 'node:crypto';

/**
 * A made-up token of a real shape, by default GitHub's. It is computed so that no scanner finds one in this repository.
 */
export function madeUpToken(prefix = 'ghp_', length = 36, encoding: 'base64' | 'hex' = 'base64'): string {
  const noise = createHash('shake256', { outputLength: length * 2 })
    .update(prefix)
    .digest(encoding);
  return prefix + noise.replace(/[+/=]/g, '').slice(0, length);
}
