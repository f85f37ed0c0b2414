#!/usr/bin/env node
import './require-node.mjs';
import { existsSync } from 'node:fs';

const cli = new URL('../apps/web/dist/cli.mjs', import.meta.url);

if (existsSync(cli)) {
  await import(cli.href);
} else {
  console.error('hotdrop: not built yet. Run "npm run build" in its folder.');
  process.exitCode = 1;
}
