import { parseArgs } from 'node:util';
import { buildMarketplace } from './marketplace.ts';
import { REPOSITORY } from './repository.ts';
import { stalePaths, writeTree } from './tree.ts';

try {
  const { values } = parseArgs({
    options: { check: { type: 'boolean' }, out: { type: 'string', default: REPOSITORY } },
  });
  const tree = await buildMarketplace();
  const stale = stalePaths(tree, values.out);
  if (!values.check) {
    writeTree(tree, values.out);
    console.log(`Built ${tree.size} files, of which ${stale.filter((path) => tree.has(path)).length} changed.`);
  } else if (stale.length > 0) {
    throw new Error(`These differ from what the sources build. Run "npm run build:plugins".\n  ${stale.join('\n  ')}`);
  } else {
    console.log('plugins/ is fresh.');
  }
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = 1;
}
