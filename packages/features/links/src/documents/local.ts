// Links to files, judged as a repository's browser or a site generator would follow them.
import { dirname, extname, join, resolve } from 'node:path';
import { decoded } from '@pawl/connector';
import { attempt, follow, isInside, realPath } from '@pawl/files';
import { broken, type Judgement, OK, unverifiable } from '../verdict.ts';
import { judgeFragment } from '../web/signs.ts';
import { type Document, formatOfFile } from './document.ts';
import { readDocument, textOfFile } from './read.ts';

export interface Place {
  /** The folder that relative links start from. */
  folder: string;
  root: string;
  /** The folder of a site generator that may publish them. */
  site?: string;
  /** Nothing outside the root is looked at. */
  isConfined: boolean;
  /** The documents that links have led to so far. */
  read: Map<string, Document | undefined>;
}

/** Where sites keep what they serve from `/`. */
const SERVED = ['', 'public', 'static'];

export function checkLocal(url: string, own: Document, place: Place): Judgement {
  const [, path = '', hash = ''] = /^(?:file:\/\/(?:localhost)?)?([^?#]*)[^#]*(.*)$/s.exec(url) ?? [];
  if (path === '') return judgeAnchor(hash, own, 'this document', place);
  // An agent points at a line as `src/app.ts:12`.
  const names = [...new Set([decoded(path), path, decoded(path).replace(/:\d+([:-]\d+)?$/, '')])];
  const targets = names.flatMap((name) => startsOf(name, place));
  const mayLook = (target: string): boolean =>
    !place.isConfined || isInside(attempt(() => realPath(target)) ?? target, place.root);
  const file = targets.flatMap(sourcesOf).find((each) => attempt(() => follow(each)) && mayLook(each));
  if (file) return hash ? judgeAnchorIn(file, hash, place) : OK;
  // On a repository's site, `../../issues` leads to a page.
  if (!targets.some((target) => isInside(target, place.root) && mayLook(target)))
    return unverifiable('it leads out of the project');
  const isRoute =
    (path.startsWith('/') || place.site !== undefined) &&
    !url.startsWith('file:') &&
    /^(\.html?)?$/.test(extname(path));
  return isRoute ? unverifiable('no file has this path, but a site may serve it') : broken('there is no such file');
}

/** A path from `/` may start at the root of the disk, of the project or of a site inside it. */
function startsOf(name: string, { folder, root, site = root }: Place): string[] {
  if (name.startsWith('@site/')) return [join(site, name.slice(6))];
  if (!name.startsWith('/')) return [resolve(folder, name)];
  const roots = [root, site];
  for (let above = folder; above !== root && isInside(above, root); above = dirname(above)) roots.push(above);
  return [
    ...(isInside(name, root) ? [name] : []),
    ...roots.flatMap((each) => SERVED.map((served) => join(each, served, name))),
  ];
}

/** A generated site links to `guide` or `guide.html`, and its source is `guide.md`. */
function sourcesOf(target: string): string[] {
  const stem = target.replace(/\.html$|\/$/, '');
  return [target, ...['.md', '.mdx', '.html'].map((ending) => stem + ending)];
}

function judgeAnchorIn(target: string, hash: string, place: Place): Judgement {
  const { read } = place;
  const indexes = ['README.md', 'index.md', 'index.html'].map((name) => join(target, name));
  const file = follow(target)?.isDirectory() ? indexes.find(follow) : target;
  const [, line] = /^#L(\d+)(C\d+)?(-L?\d+(C\d+)?)?$/.exec(hash) ?? [];
  const lines = file && line ? attempt(() => textOfFile(file).replace(/\n$/, '').split('\n').length) : undefined;
  if (line) return lines !== undefined && Number(line) > lines ? broken(`the file ends at line ${lines}`) : OK;
  const format = file && formatOfFile(file);
  if (!file || !format) return OK;
  if (!read.has(file))
    read.set(
      file,
      attempt(() => readDocument(textOfFile(file), format)),
    );
  const document = read.get(file);
  return document ? judgeAnchor(hash, document, 'the file', place) : unverifiable('the file could not be read');
}

function judgeAnchor(hash: string, { anchors, mayGrow }: Document, where: string, { site }: Place): Judgement {
  // GitHub finds a heading whatever the case.
  const name = decoded(hash.slice(1))
    .toLowerCase()
    .replace(/^user-content-/, '');
  if (anchors.has(name) || name === 'readme') return OK;
  // Each generator has its own way with accents and punctuation.
  const letters = (text: string): string => text.normalize('NFKD').replace(/[^\p{L}\p{N}]/gu, '');
  if (site && [...anchors].some((anchor) => letters(anchor) === letters(name))) return OK;
  const { verdict, error } = judgeFragment(hash, { anchors, mayGrow, isCut: false });
  return { verdict, error: error?.replace('the page', where) };
}
