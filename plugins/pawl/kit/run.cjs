// Runs a TypeScript file on Node 20 or later: node run.cjs FILE
// It takes the types out with strip.cjs. Your editor reads the SDK from sdk.ts, and sdk.cjs is the same, compiled.
const { readFileSync } = require('node:fs');
const { join, resolve } = require('node:path');
const { transform } = require('./strip.cjs');

require.extensions['.ts'] = (module, filePath) => {
  if (filePath === join(__dirname, 'sdk.ts')) module.exports = require('./sdk.cjs');
  else module._compile(transform(readFileSync(filePath, 'utf8'), { transforms: ['typescript', 'imports'], disableESTransforms: true, filePath }).code, filePath);
};
process.argv.splice(1, 1);
require(resolve(process.argv[1]));
