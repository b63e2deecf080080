#!/usr/bin/env node
import { runCli } from '@pawl/runtime/cli';
import { plugin } from './plugin.ts';

void runCli(plugin);
