export { type ServerDefinition, serveStdio, type UnlistedTool } from './server.ts';
export type { Call, Tool } from './tool.ts';
