/** Replaces the text between two offsets. */
export interface Edit {
  start: number;
  end: number;
  text: string;
}

export interface Link {
  /** Where it leads, with escapes and entities resolved. */
  url: string;
  start: number;
  /** It stands in running text, so its end is a guess. This is the URL with the mark that follows it. */
  written?: string;
  /** What takes the link out and leaves its words. */
  removal: Edit[];
}

export interface Document {
  links: Link[];
  anchors: Set<string>;
  /** A script may add anchors. */
  mayGrow: boolean;
  /** What an HTML page's relative links start from. */
  base?: string;
}

export type Format = 'markdown' | 'html';

export function formatOfFile(path: string): Format | undefined {
  if (/\.x?html?$/i.test(path)) return 'html';
  return /\.(md|mdx|mdc|markdown|mdown|txt)$|(^|\/)(README|CHANGELOG|CONTRIBUTING)$/i.test(path)
    ? 'markdown'
    : undefined;
}

/** Markdown may hold HTML, so only what starts as HTML and has no sign of Markdown is taken for HTML. */
export function formatOfText(text: string): Format {
  if (/^\s*<(!doctype html|html)\b/i.test(text)) return 'html';
  return /^\s*<[a-z][a-z\d]*[\s>]/i.test(text) && !/\]\(|\]:|`|^#+ /m.test(text) ? 'html' : 'markdown';
}

export function cut(start: number, end: number, text = ''): Edit {
  return { start, end, text };
}
