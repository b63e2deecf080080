import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buildMarketplace } from './marketplace.ts';
import { writeTree } from './tree.ts';

/** Tests run against a build of the sources as they are now, and leave the committed `plugins/` alone. */
export async function setup(): Promise<() => void> {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'pawl-tests-')));
  // Test workers are killed and do not get to clean up, so all their scratch folders go in here.
  process.env.TMPDIR = folder;
  process.env.PAWL_TEST_BUILD = join(folder, 'the marketplace');
  writeTree(await buildMarketplace(), process.env.PAWL_TEST_BUILD);
  return () => rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
}
