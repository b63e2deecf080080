import type { Command } from '@pawl/runtime';
import { check, hook } from './check.ts';
import { init } from './init.ts';

export const commands: Command[] = [check, init, hook];
