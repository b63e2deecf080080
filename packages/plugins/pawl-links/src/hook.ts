import { runHook } from '@pawl/runtime/hook';
import { plugin } from './plugin.ts';

runHook(plugin);
