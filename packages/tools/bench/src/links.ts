import { execFile } from 'node:child_process';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { inTurn, slots } from '@pawl/connector';
import { listen, scratch } from '@pawl/scratch';
import { type Benchmark, check, type Figure, ratio, sideBySide, timed } from './measure.ts';

const LINKS = 1000;
const DELAY_MS = 50;
const PAGE = `<title>A page</title>${'<p>Some words, as on any page.</p>'.repeat(100)}`;

/** Both command lines, from start to exit, on a Markdown file in which one link in twenty is broken. */
export const links: Benchmark = async (pawl) => {
  // linkinator's --concurrency does not hold for the links of one page, so the site holds both to the same number.
  const line = slots();
  let atOnce = 0;
  const { signal } = new AbortController();
  const site = await listen(async (response, { url }) => {
    await inTurn(line, atOnce, signal, () => sleep(DELAY_MS));
    response.writeHead(url.startsWith('/gone') ? 404 : 200, { 'content-type': 'text/html' }).end(PAGE);
  });
  const { env, folder } = scratch();
  const lines = Array.from(
    { length: LINKS },
    (_, index) => `- [Page ${index}](${site.url}/${index % 20 ? 'page' : 'gone'}/${index})`,
  );
  const project = folder('docs', {
    'links.md': lines.join('\n'),
    '.claude/pawl.yml': 'links:\n  allow_hosts: 127.0.0.1\n',
  });
  const linkinator = join(dirname(createRequire(import.meta.url).resolve('linkinator')), 'cli.js');
  const contender = (args: string[], brokenWord: RegExp): (() => Promise<number[]>) =>
    timed(async () => {
      // The site is served by this process, which must not block.
      const output = await new Promise<string>((resolve) =>
        execFile(process.execPath, args, { cwd: project.path, env }, (_, stdout) => resolve(stdout)),
      );
      check(
        output.match(brokenWord)?.length === LINKS / 20 && site.received.splice(0).length >= LINKS,
        `${args[0]} to find the broken links`,
      );
    });
  const figures: Figure[] = [];
  for (atOnce of [16, 100, LINKS]) {
    const most = String(atOnce);
    const { ours, theirs } = await sideBySide(5, {
      ours: contender(
        [`${pawl}-links/dist/cli.cjs`, 'check', 'links.md', '--json', '--concurrency', most, '--per-host', most],
        /"verdict": "broken"/g,
      ),
      theirs: contender([linkinator, 'links.md', '--format', 'json', '--concurrency', most], /"BROKEN"/g),
    });
    figures.push(ratio(`1,000 links, ${atOnce} at once, against linkinator`, ours, theirs, 1));
  }
  site.close();
  return figures;
};
