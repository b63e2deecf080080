// Runs before `npm pack`, and with --undo after it. In the workspace this package is its TypeScript source. In the
// tarball it is JavaScript with types, so for that long `dist/` exists and package.json points at it.
import { execFileSync } from 'node:child_process';
import { copyFileSync, existsSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';

const KEPT = 'package.source.json';

if (existsSync(KEPT)) renameSync(KEPT, 'package.json');
for (const made of ['dist', 'LICENSE']) rmSync(made, { recursive: true, force: true });

if (!process.argv.includes('--undo')) {
  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
  const emit = '--noEmit false --declaration --rewriteRelativeImportExtensions --rootDir src --outDir dist';
  execFileSync(process.execPath, [tsc, ...emit.split(' ')], { stdio: 'inherit' });
  copyFileSync('../../../LICENSE', 'LICENSE');
  copyFileSync('package.json', KEPT);
  const { scripts, devDependencies, ...manifest } = JSON.parse(readFileSync(KEPT, 'utf8'));
  const exports = { '.': { types: './dist/index.d.ts', default: './dist/index.js' } };
  writeFileSync('package.json', JSON.stringify({ ...manifest, exports, sideEffects: ['./dist/run.js'] }, undefined, 2));
}
