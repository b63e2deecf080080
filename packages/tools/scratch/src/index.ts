export { pinnedClient } from './client.ts';
export { type Driver, drive, type HookResult, type Ran, type Server, testBuild } from './driver.ts';
export { serveRepository } from './git-server.ts';
export { type Case, callOf, parseCases, type SampleState, sampleProject } from './sample.ts';
export { type Files, type Folder, type Scratch, scratch } from './scratch.ts';
export { madeUpToken } from './token.ts';
export { linkPackages } from './tools.ts';
