export { type ServerDefinition, serveStdio, type UnlistedTool } from './server.ts';
