import { parseEvent, serve } from '@pawl/hooks';

import type { Plugin } from './plugin.ts';
import { respond } from './respond.ts';

/** Makes this process the plugin's command hook. The event's name is its one argument. */
export function runHook(plugin: Plugin): void {
  const name = process.argv[2] ?? 'an unknown event';
  serve((payload) =>
    respond(plugin, { name, read: () => parseEvent(payload()), transport: 'command', env: process.env }),
  );
}
