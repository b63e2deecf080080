import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { fileSchema } from '@pawl/config/schema';
import { list } from '@pawl/files';
import { type Plugin, sectionsOf } from '@pawl/runtime';
import * as z from 'zod/mini';
import { bundle } from './bundle.ts';
import { readComponents } from './components.ts';
import { buildKit } from './kit.ts';
import { notices } from './notices.ts';
import { hooksJson, mcpJson } from './registration.ts';
import { json, type Tree } from './tree.ts';

export const REPOSITORY = fileURLToPath(new URL('../../../..', import.meta.url));

const AUTHOR = { name: 'The pawl contributors' };

interface Manifest {
  name: string;
  version: string;
  description: string;
  author: typeof AUTHOR;
  license: string;
  keywords?: string[];
}

/** Builds every plugin under `packages/plugins`, and the marketplace that lists them. */
export async function buildMarketplace(): Promise<Tree> {
  const tree: Tree = new Map();
  const plugins = [];
  const sources = join(REPOSITORY, 'packages/plugins');
  for (const { name } of list(sources).filter(({ isFolder }) => isFolder)) {
    const { version, description, license, keywords } = JSON.parse(read(sources, name, 'package.json'));
    const files = await buildPlugin(join(sources, name), {
      name,
      version,
      description,
      author: AUTHOR,
      license,
      keywords,
    });
    for (const [path, content] of files) tree.set(`plugins/${name}/${path}`, content);
    plugins.push({ name, source: `./plugins/${name}`, version, description });
  }
  const { name, description } = JSON.parse(read(REPOSITORY, 'package.json'));
  return tree.set('.claude-plugin/marketplace.json', json({ name, description, owner: AUTHOR, plugins }));
}

async function buildPlugin(source: string, manifest: Manifest): Promise<Tree> {
  const components = readComponents(source);
  const { plugin }: { plugin: Plugin } = await import(pathToFileURL(join(source, 'src/plugin.ts')).href);
  const { files, inputs } = await bundle(source, REPOSITORY);
  const schema = z.toJSONSchema(fileSchema(await sectionsOf(plugin)), { io: 'input', target: 'draft-7' });
  return new Map([
    ['.claude-plugin/plugin.json', json(manifest)],
    ['.mcp.json', json(mcpJson())],
    ['hooks/hooks.json', json(hooksJson(plugin))],
    ['hooks/hook.sh', read(REPOSITORY, 'packages/base/runtime/src/hook.sh')],
    ['pawl.schema.json', json(schema)],
    ['README.md', read(source, 'README.md')],
    ['LICENSE', read(REPOSITORY, 'LICENSE')],
    ['THIRD-PARTY-NOTICES.md', notices(inputs)],
    ...components,
    ...files,
    ...(plugin.features.some(({ name }) => name === 'hooks') ? await buildKit(REPOSITORY) : []),
  ]);
}

function read(...path: string[]): string {
  return readFileSync(join(...path), 'utf8');
}
