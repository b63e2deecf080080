import { type HookEvent, PAYLOAD_LIMIT, PayloadTooLarge } from '@pawl/hooks';
import { serveStdio } from '@pawl/mcp';
import { placeMarker } from './marker.ts';
import type { Plugin } from './plugin.ts';
import { respond } from './respond.ts';

/** Makes this process the plugin's MCP server, which answers the per-call events with no process to start. */
export async function runServer(plugin: Plugin): Promise<void> {
  async function hook(input: Record<string, unknown>): Promise<string> {
    const name = String(input.hook_event_name);
    const { stdout } = await respond(plugin, {
      name,
      read: () => toEvent(input),
      transport: 'resident',
      env: process.env,
    });
    return stdout || '{}';
  }
  // Exiting by choice runs the marker's clean-up.
  for (const signal of ['SIGTERM', 'SIGINT', 'SIGHUP']) process.once(signal, () => process.exit());
  await serveStdio({
    name: plugin.name,
    version: plugin.version,
    unlisted: new Map([['hook', hook]]),
    onReady: () => placeMarker(process.env),
    onClose: () => process.exit(),
  });
}

/** The client sends each field as a string: an object as JSON, and a missing field as an empty one. */
function toEvent(input: Record<string, unknown>): HookEvent {
  const fields = Object.entries(input).filter(([, value]) => value !== '');
  if (fields.reduce((size, [, value]) => size + Buffer.byteLength(String(value)), 0) > PAYLOAD_LIMIT) {
    throw new PayloadTooLarge();
  }
  if (typeof input.hook_event_name !== 'string') throw new Error('the event has no "hook_event_name"');
  const revived = fields.map(([key, value]) => [
    key,
    key === 'tool_input' || key === 'tool_response' ? revive(value) : value,
  ]);
  return Object.fromEntries(revived);
}

function revive(value: unknown): unknown {
  try {
    return typeof value === 'string' && /^[[{]/.test(value) ? JSON.parse(value) : value;
  } catch {
    return value;
  }
}
