import Slugger from 'github-slugger';
import type { Nodes } from 'mdast';
import { fromMarkdown } from 'mdast-util-from-markdown';
import { gfmFromMarkdown } from 'mdast-util-gfm';
import { gfm } from 'micromark-extension-gfm';
import { bareLink, bareLinksIn } from './bare.ts';
import { cut, type Document, type Edit, type Link } from './document.ts';
import { readHtml } from './html.ts';

type Of<Type> = Extract<Nodes, { type: Type }>;

const FRONT_MATTER = /^(---|\+\+\+)[ \t]*\r?\n(?=[\w"'#[])[\s\S]*?\n\1[ \t]*(?=\r?\n|$)/;
/** The second pass of GFM's autolinks makes nodes that do not know their place. `bareLinksIn` does its job. */
const OPTIONS = {
  extensions: [gfm()],
  mdastExtensions: gfmFromMarkdown().map((each) => ({ ...each, transforms: [] })),
};

/** Reads Markdown as GitHub does, with the HTML in it. */
export function readMarkdown(source: string): Document {
  const blank = (text: string): string => text.replace(/[^\r\n]/g, ' ');
  const nodes = flatten(fromMarkdown(source.replace(FRONT_MATTER, blank), OPTIONS));
  const all = <Type extends Nodes['type']>(...types: Type[]): Of<Type>[] =>
    nodes.filter((node): node is Of<Type> => types.includes(node.type as Type));

  // A tag and its end may be far apart, so the HTML is read as one text in which everything else is blank.
  let markup = '';
  for (const { start, end } of all('html').map(spanOf))
    markup += ' '.repeat(start - markup.length) + source.slice(start, end);
  const html = readHtml(markup);

  const uses = new Map<string, Edit[]>();
  for (const node of all('linkReference', 'imageReference')) {
    uses.set(node.identifier, [...(uses.get(node.identifier) ?? []), ...unwrap(node, source)]);
  }
  const inLinks = new Set(all('link', 'linkReference').flatMap(flatten));
  const links: Link[] = [
    ...all('link', 'image').map((node) => linkOf(node, source)),
    ...all('definition').map((node) => ({
      url: node.url,
      start: spanOf(node).start,
      removal: [spanOf(node), ...(uses.get(node.identifier) ?? [])],
    })),
    ...all('text').flatMap((node) => (inLinks.has(node) ? [] : bareLinksIn(source, spanOf(node)))),
  ].filter(
    ({ start, written }: Link) =>
      written === undefined || !html.spans.some((span) => start > span.start && start < span.end),
  );

  const slugger = new Slugger();
  for (const heading of all('heading')) {
    const words = flatten(heading).map((node) =>
      node.type === 'text' || node.type === 'inlineCode' ? node.value : '',
    );
    const title = words.join('');
    html.anchors.add(slugger.slug(title)).add(new Slugger().slug(title.replace(/\{:? ?#[^}]*\}\s*$/, '').trim()));
  }
  // Most site generators read `{#name}` as an anchor.
  for (const [, name = ''] of source.matchAll(/\{:? ?#([^\s{}]+)[^{}\n]{0,100}\}/g)) html.anchors.add(name);
  const bare = html.prose.flatMap((span) => bareLinksIn(markup, span));
  return { links: [...links, ...html.links, ...bare], anchors: html.anchors, mayGrow: false };
}

function linkOf(node: Of<'link' | 'image'>, source: string): Link {
  const { start, end } = spanOf(node);
  if (/^(https?:|www\.)/i.test(source.slice(start, start + 6))) return bareLink(source, start, end);
  const [first, second] = node.type === 'link' ? node.children : [];
  // Words that are only the address would still be read as a link.
  const isOnlyAddress =
    source[start] === '<' || (!second && first?.type === 'text' && /^(https?:\/\/|www\.)\S+$/.test(first.value));
  return { url: node.url, start, removal: isOnlyAddress ? [cut(start, end)] : unwrap(node, source) };
}

/** Leaves a link's words or an image's description, so that they mean no more than they did. */
function unwrap(node: Of<'link' | 'image' | 'linkReference' | 'imageReference'>, source: string): Edit[] {
  const { start, end } = spanOf(node);
  if (!('children' in node)) return [cut(start, end, (node.alt ?? '').replace(/[\\`*_[\]<>|#]/g, '\\$&'))];
  const [first, last] = [node.children[0], node.children.at(-1)].map((child) => child && spanOf(child));
  if (!first || !last) return [cut(start, end)];
  const startsLine = /(^|\n)[ \t>]*(([-+*]|\d+[.)]) +)?$/.test(source.slice(Math.max(0, start - 40), start));
  const marker = startsLine ? /^(?:\d+(?=[.)] )|(?=#+ |[-+*] |>))/.exec(source.slice(first.start, first.end)) : null;
  return [cut(start, first.start + (marker?.[0].length ?? 0), marker ? `${marker[0]}\\` : ''), cut(last.end, end)];
}

function spanOf({ position }: Nodes): Edit {
  return cut(position?.start.offset ?? 0, position?.end.offset ?? 0);
}

function flatten(root: Nodes): Nodes[] {
  const nodes: Nodes[] = [];
  const waiting = [root];
  for (let node = waiting.pop(); node; node = waiting.pop()) {
    nodes.push(node);
    if ('children' in node) for (const child of node.children.toReversed()) waiting.push(child);
  }
  return nodes;
}
