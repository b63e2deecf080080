import { Client } from '@modelcontextprotocol/sdk/client/index.js';
import { StdioClientTransport, type StdioServerParameters } from '@modelcontextprotocol/sdk/client/stdio.js';

/** Starts a server, asks it for the names of its tools, and ends it. `timeout` is in milliseconds. */
export async function listTools(server: StdioServerParameters, timeout: number): Promise<string[]> {
  const client = new Client({ name: 'pawl', version: '1' });
  const signal = AbortSignal.timeout(timeout);
  try {
    await client.connect(new StdioClientTransport({ ...server, stderr: 'ignore' }), { signal });
    const names: string[] = [];
    let cursor: string | undefined;
    do {
      const page = client.getServerCapabilities()?.tools
        ? await client.listTools({ cursor }, { signal })
        : { tools: [], nextCursor: undefined };
      names.push(...page.tools.map(({ name }) => name));
      cursor = page.nextCursor;
    } while (cursor);
    return names;
  } finally {
    await client.close();
  }
}
