import type { Stats } from 'node:fs';
import { readText } from '@pawl/files';
import { checkDocument } from './check.ts';
import type { Layer, Scope } from './layers.ts';
import { fileSchema, type Schema } from './shapes.ts';
import { parseYaml } from './yaml.ts';

export { fileSchema };

const FILE_LIMIT = 1024 * 1024;

export function readLayer(scope: Scope, file: string, stats: Stats, schema: Schema<Record<string, unknown>>): Layer {
  if (!stats.isFile()) throw new Error('expected a file');
  if (stats.size > FILE_LIMIT) throw new Error('the file is larger than 1 MB');
  const { value, problems } = checkDocument(parseYaml(readText(file), file), schema);
  return { scope, file, values: value ?? {}, problems };
}
