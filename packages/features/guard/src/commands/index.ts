import type { Command } from '@pawl/runtime';
import { explain } from './explain.ts';
import { log } from './log.ts';
import { undo } from './undo.ts';

export const commands: Command[] = [explain, undo, log];
