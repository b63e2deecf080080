import { join } from 'node:path';
import { list, readText } from '@pawl/files';

/** The licence of each package that has code in the bundles. */
export function notices(inputs: string[], holder = 'The bundles in `dist/` hold'): string {
  const folders = new Set(inputs.flatMap((path) => /^.*\/node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? []));
  const sections = [...new Set([...folders].map(notice))].sort();
  return [`# Third-party notices\n\n${holder} code from these packages.\n`, ...sections].join('\n');
}

function notice(folder: string): string {
  const { name, version, license } = JSON.parse(readText(join(folder, 'package.json')));
  const file = list(folder).find((entry) => /^licen[cs]e/i.test(entry.name));
  if (!file) throw new Error(`${name} is bundled, but has no licence file to pass on.`);
  return `## ${name} ${version} (${license})\n\n\`\`\`text\n${readText(join(folder, file.name)).trim()}\n\`\`\`\n`;
}
