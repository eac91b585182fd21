#!/usr/bin/env node
// This file and those it imports at the top must run on Node 20 with nothing installed.
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { stopWithLauncher } from './follow-launcher.mjs';
import { ensureInstalled } from './install.mjs';
import { ensureModernNode } from './modern-node.mjs';
import { workingCopy } from './working-copy.mjs';

stopWithLauncher();
ensureInstalled();
await ensureModernNode();

const root = workingCopy();
const load = (path) => import(pathToFileURL(join(root, path)).href);
const { ensureBundled } = await load('bin/bundle.mjs');
await ensureBundled();

process.env.SHEETWRIGHT_ROOT = root;
await load('dist/cli.mjs');
