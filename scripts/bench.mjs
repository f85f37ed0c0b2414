import { join } from 'node:path';
import { build } from './prepare.mjs';
import { root, runNode, runTool } from './run.mjs';

await build();
runTool('tsx', ['tools/bundle-bench.ts'], { cwd: join(root, 'apps', 'web') });
runNode(['apps/web/bench/dist/main.mjs', ...process.argv.slice(2)]);
