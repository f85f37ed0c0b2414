import { join } from 'node:path';
import { build } from 'esbuild';

// In a context of `node:vm`, each use of a global is a slow call out of JavaScript.
const GLOBALS =
  'Array, ArrayBuffer, Boolean, Date, JSON, Map, Math, Number, Object, RegExp, Set, String, ' +
  'Symbol, WeakSet';

/** Not in the manifest: src/server/document-store/realm.ts loads it when it is first used. */
export async function buildDocumentStore(resource: string): Promise<void> {
  await build({
    stdin: {
      contents: "export { DocumentStore } from '@hotdrop/core/document-store';",
      resolveDir: '.',
    },
    outfile: join(resource, 'document-store.js'),
    banner: { js: `'use strict';\nconst { ${GLOBALS} } = globalThis;` },
    bundle: true,
    format: 'cjs',
    platform: 'neutral',
    mainFields: ['module', 'main'],
    target: 'node16',
    logLevel: 'warning',
  });
}
