import { join } from 'node:path';
import { rolldown } from 'rolldown';
import type { Tree } from './tree.ts';

const ENTRIES = ['hook', 'server', 'cli'];

/**
 * Bundles a plugin's three programs into `dist/`, unminified and split at each `import()`. They are CommonJS, because
 * Node's loader for ES modules would cost a hook a fifth of an empty process.
 */
export async function bundle(source: string, repository: string): Promise<{ files: Tree; inputs: string[] }> {
  const build = await rolldown({
    cwd: repository,
    input: Object.fromEntries(ENTRIES.map((name) => [name, join(source, 'src', `${name}.ts`)])),
    platform: 'node',
    transform: { target: 'node20' },
    // A hook's built-in modules load when it needs them, not because a neighbour in the same package imports them.
    treeshake: { moduleSideEffects: 'no-external' },
    onwarn(warning): never {
      throw new Error(warning.message);
    },
  });
  const { output } = await build.generate({
    format: 'cjs',
    strict: true,
    dynamicImportInCjs: false,
    entryFileNames: '[name].cjs',
    chunkFileNames: ({ name, moduleIds }) => `parts/${chunkName(moduleIds.at(-1) ?? '') ?? name}.cjs`,
    comments: false,
  });
  await build.close();
  const chunks = output.filter((file) => file.type === 'chunk');
  return {
    files: new Map(chunks.map(({ fileName, code }) => [`dist/${fileName}`, code])),
    inputs: chunks.flatMap(({ moduleIds }) => moduleIds),
  };
}

/** Names a part after its package and file, such as `guard-judge`, so that a stack trace says where it is. */
function chunkName(module: string): string | undefined {
  const [, name, file] = /\/packages\/\w+\/([\w-]+)\/src\/.*?([\w-]+)\.ts$/.exec(module) ?? [];
  if (module.includes('/node_modules/')) return /.*\/node_modules\/(?:@[^/]+\/)?([^/]+)/.exec(module)?.[1];
  return file === 'index' ? name : name && `${name}-${file}`;
}
