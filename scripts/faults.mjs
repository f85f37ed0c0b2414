import { build } from './prepare.mjs';
import { runTool } from './run.mjs';

await build();
runTool('tsx', ['apps/web/test/faults/main.ts', ...process.argv.slice(2)]);
