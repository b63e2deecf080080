#!/usr/bin/env node
import { runConnector } from '@pawl/connector/run';
import { plugin } from './plugin.ts';

void runConnector(plugin);
