export type { Resource, ServerDefinition, UnlistedTool } from './server.ts';
export { serveStdio } from './stdio.ts';
export type { Call, Tool } from './tool.ts';
