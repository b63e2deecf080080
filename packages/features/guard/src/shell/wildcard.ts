type Token = '*' | ((character: string) => boolean);

export function escapeWildcards(text: string): string {
  return text.replace(/[\\*?[]/g, '\\$&');
}

export function hasWildcard(pattern: string): boolean {
  return /[*?[]/.test(pattern.replace(/\\./gs, ''));
}

export function withoutEscapes(pattern: string): string {
  return pattern.replace(/\\(.)/gs, '$1');
}

/**
 * Compiles a shell pattern, in which `*` matches anything, slashes too. It is not turned into a regular expression,
 * because one with many stars can take hours to fail.
 */
export function wildcard(pattern: string): (text: string) => boolean {
  const tokens = (pattern.match(/\\.|\[[!^]?\]?(?:\[:\w+:\]|[^\]]){0,99}\]|\*+|./gs) ?? []).map(tokenOf);
  return (text) => {
    let [token, position, star, resume] = [0, 0, -1, 0];
    while (position < text.length) {
      const current = tokens[token];
      if (current === '*') [star, resume] = [token++, position];
      else if (current?.(text[position] as string)) [token, position] = [token + 1, position + 1];
      else if (star >= 0) [token, position] = [star + 1, ++resume];
      else return false;
    }
    return token + (tokens[token] === '*' ? 1 : 0) === tokens.length;
  };
}

function tokenOf(source: string): Token {
  if (source[0] === '*') return '*';
  // A named class is taken to match anything, which errs on the side of seeing more.
  if (source === '?' || source.includes('[:')) return () => true;
  if (source[0] !== '[' || source.length === 1) return (character) => character === source.at(-1);
  const isNegated = /^\[[!^]/.test(source);
  const ranges = source.slice(isNegated ? 2 : 1, -1).match(/.-.|./gs) ?? [];
  return (character) =>
    isNegated !== ranges.some((range) => character >= range.charAt(0) && character <= range.slice(-1));
}
