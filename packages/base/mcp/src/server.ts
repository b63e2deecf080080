import { Server } from '@modelcontextprotocol/sdk/server/index.js';
import { StdioServerTransport } from '@modelcontextprotocol/sdk/server/stdio.js';
import { CallToolRequestSchema, ErrorCode, ListToolsRequestSchema, McpError } from '@modelcontextprotocol/sdk/types.js';
import { wholeLines } from './lines.ts';

/** A tool that hooks can call but that the model is not told about, so it costs no tokens. */
export type UnlistedTool = (input: Record<string, unknown>) => Promise<string>;

export interface ServerDefinition {
  name: string;
  version: string;
  unlisted: ReadonlyMap<string, UnlistedTool>;
  /** The client has finished its handshake. */
  onReady(): void;
  /** The client has gone. */
  onClose(): void;
}

/** The SDK hangs up on a longer message. This leaves room to refuse an oversized event, escaped twice, in words. */
const MESSAGE_LIMIT = 500 * 1024 * 1024;

/** Serves MCP on this process's stdin and stdout. Calls run side by side. */
export async function serveStdio({ name, version, unlisted, onReady, onClose }: ServerDefinition): Promise<void> {
  const server = new Server({ name, version }, { capabilities: { tools: {} } });
  server.setRequestHandler(ListToolsRequestSchema, () => ({ tools: [] }));
  server.setRequestHandler(CallToolRequestSchema, async ({ params }) => {
    const tool = unlisted.get(params.name);
    if (!tool) throw new McpError(ErrorCode.InvalidParams, `Unknown tool: ${params.name}`);
    return { content: [{ type: 'text', text: await tool(params.arguments ?? {}) }] };
  });
  server.oninitialized = onReady;
  server.onclose = onClose;
  const input = process.stdin.pipe(wholeLines()).once('end', onClose);
  await server.connect(new StdioServerTransport(input, process.stdout, { maxBufferSize: MESSAGE_LIMIT }));
}
