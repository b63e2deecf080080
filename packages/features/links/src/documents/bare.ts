// URLs that stand in running text.
import { trimmed } from '../url.ts';
import { cut, type Edit, type Link } from './document.ts';

export function bareLinksIn(source: string, { start, end }: Edit): Link[] {
  return [...source.slice(start, end).matchAll(/\bhttps?:\/\/[^\s<>"/][^\s<>"]*/gi)].map(({ 0: found, index }) =>
    bareLink(source, start + index, start + index + found.length),
  );
}

export function bareLink(source: string, start: number, end: number): Link {
  const text = trimmed(source.slice(start, end));
  const url = text
    .replace(/^www\./i, 'http://$&')
    .replaceAll('&amp;', '&')
    .replace(/\\([_*()~])/g, '$1');
  const [mark = ''] = /^[.!?]/.exec(source.charAt(start + text.length)) ?? [];
  // "https://HOST/…" or "https://host/<name>" shows the form of an address, and is not one.
  const isPattern =
    /^(<\w|…|\.\.\.)/.test(source.slice(start + text.length, start + text.length + 3)) && /[/=.]$/.test(text);
  return { url: isPattern ? '' : url, start, written: url + mark, removal: [cut(start, start + text.length)] };
}
