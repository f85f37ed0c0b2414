import { build } from 'esbuild';
import { bundleForNode } from './bundle';

await bundleForNode(
  {
    main: 'bench/main.ts',
    'game-process': 'bench/game-process.ts',
    'import-process': 'bench/import-process.ts',
    crowd: 'bench/crowd.ts',
  },
  'bench/dist',
);
await build({
  entryPoints: ['bench/bare-resource.ts', 'bench/bare-inventory.ts'],
  outdir: 'bench/dist',
  bundle: true,
  format: 'iife',
  platform: 'node',
  external: ['bufferutil', 'utf-8-validate'],
  logLevel: 'warning',
});
