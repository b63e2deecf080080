import { join } from 'node:path';
import { list, nearest } from '@pawl/files';

const GENERATOR =
  /^(mkdocs\.ya?ml|book\.toml|(docusaurus|astro)\.config\.\w+|_config\.ya?ml|hugo\.\w+|\.vitepress|\.vuepress|conf\.py|docs\.json)$/;
const HOMES = ['', 'website', 'site', 'www'];

/** The folder of the site generator that these documents may belong to. Its routes and anchors are its own. */
export function siteOf(folder: string, root: string): string | undefined {
  const homeIn = (above: string): string | undefined =>
    HOMES.map((home) => join(above, home)).find((home) => list(home).some(({ name }) => GENERATOR.test(name)));
  // A README at the root is read in the repository's browser.
  return folder === root
    ? undefined
    : homeIn(nearest(folder, (above) => above === root || homeIn(above) !== undefined) ?? root);
}
