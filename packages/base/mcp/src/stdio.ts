import { StdioServerTransport } from '@modelcontextprotocol/sdk/server/stdio.js';
import { wholeLines } from './lines.ts';
import { createServer, type ServerDefinition } from './server.ts';

/** The SDK hangs up on a longer message. This leaves room to refuse an oversized event, escaped twice, in words. */
const MESSAGE_LIMIT = 500 * 1024 * 1024;

/** Serves MCP on this process's stdin and stdout. When stdin ends, calls that are still running are cancelled. */
export async function serveStdio(definition: ServerDefinition): Promise<void> {
  const server = await createServer(definition);
  const input = process.stdin.pipe(wholeLines()).once('end', () => void server.close());
  await server.connect(new StdioServerTransport(input, process.stdout, { maxBufferSize: MESSAGE_LIMIT }));
}
