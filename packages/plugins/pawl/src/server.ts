import { runServer } from '@pawl/runtime/server';
import { plugin } from './plugin.ts';

void runServer(plugin);
