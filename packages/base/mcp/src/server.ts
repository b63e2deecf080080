import { Server } from '@modelcontextprotocol/sdk/server/index.js';
import { StdioServerTransport } from '@modelcontextprotocol/sdk/server/stdio.js';
import { CallToolRequestSchema, ErrorCode, ListToolsRequestSchema, McpError } from '@modelcontextprotocol/sdk/types.js';
import { wholeLines } from './lines.ts';
import { callTool, listingOf, type Tool } from './tool.ts';

/** A tool that hooks can call but that the model is not told about, so it costs no tokens. */
export type UnlistedTool = (input: Record<string, unknown>) => Promise<string>;

export interface ServerDefinition {
  name: string;
  version: string;
  /** Asked afresh for each request, since the config can change. */
  tools(): Promise<Tool[]>;
  unlisted: ReadonlyMap<string, UnlistedTool>;
  /** The client has finished its handshake. */
  onReady(): void;
  /** The client has gone. */
  onClose(): void;
}

/** The SDK hangs up on a longer message. This leaves room to refuse an oversized event, escaped twice, in words. */
const MESSAGE_LIMIT = 500 * 1024 * 1024;

/** Serves MCP on this process's stdin and stdout. Calls run side by side. */
export async function serveStdio({
  name,
  version,
  tools,
  unlisted,
  onReady,
  onClose,
}: ServerDefinition): Promise<void> {
  const server = new Server({ name, version }, { capabilities: { tools: {} } });
  server.setRequestHandler(ListToolsRequestSchema, async () => ({ tools: (await tools()).map(listingOf) }));
  server.setRequestHandler(
    CallToolRequestSchema,
    async ({ params: { name: wanted, arguments: input = {}, _meta } }, { signal }) => {
      const hidden = unlisted.get(wanted);
      if (hidden) return { content: [{ type: 'text', text: await hidden(input) }] };
      const tool = (await tools()).find((each) => each.name === wanted);
      if (!tool) throw new McpError(ErrorCode.InvalidParams, `Unknown tool: ${wanted}`);
      return callTool(tool, input, { signal, toolUseId: _meta?.['claudecode/toolUseId'] as string | undefined });
    },
  );
  server.oninitialized = onReady;
  server.onclose = onClose;
  const input = process.stdin.pipe(wholeLines()).once('end', onClose);
  await server.connect(new StdioServerTransport(input, process.stdout, { maxBufferSize: MESSAGE_LIMIT }));
}
