import { readFile, rm } from 'node:fs/promises';
import { resolve } from 'node:path';
import { build, type Plugin } from 'esbuild';

const RAW = /\?raw$/;

/** Imports a file as text when its path ends in `?raw`, as Vitest does. */
const rawText: Plugin = {
  name: 'raw-text',
  setup(bundler) {
    bundler.onResolve({ filter: RAW }, ({ path, resolveDir }) => ({
      path: resolve(resolveDir, path.replace(RAW, '')),
      namespace: 'raw',
    }));
    bundler.onLoad({ filter: /./, namespace: 'raw' }, async ({ path }) => ({
      contents: await readFile(path),
      loader: 'text',
    }));
  },
};

// Bundled CommonJS libraries call `require`, which an ES module has to make for itself.
const REQUIRE_SHIM = [
  "import { createRequire as createBundleRequire } from 'node:module';",
  'const require = createBundleRequire(import.meta.url);',
].join('\n');

/** Bundles Node programs into `outdir`, leaving out only what has native or WebAssembly files. */
export async function bundleForNode(entryPoints: Record<string, string>, outdir: string) {
  await rm(outdir, { recursive: true, force: true, maxRetries: 5 });
  await build({
    entryPoints,
    outdir,
    outExtension: { '.js': '.mjs' },
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'node',
    target: 'node20',
    external: [
      'better-sqlite3',
      'sharp',
      'wasmoon',
      'next',
      '@playwright/test',
      'bufferutil',
      'utf-8-validate',
    ],
    banner: { js: REQUIRE_SHIM },
    plugins: [rawText],
    logLevel: 'warning',
  });
}
