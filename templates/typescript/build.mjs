import { build } from 'esbuild';

// FiveM runs classic scripts, without `module` or `import`. Clients do not have Node either.
const script = { bundle: true, format: 'iife', logLevel: 'warning' };
const server = { ...script, platform: 'node', target: 'node16' };
const client = { ...script, platform: 'neutral', mainFields: ['module', 'main'], target: 'es2021' };

await Promise.all([
  build({ ...server, entryPoints: ['server/main.ts'], outfile: 'dist/server.js' }),
  build({ ...client, entryPoints: ['client/main.ts'], outfile: 'dist/client.js' }),
  build({ ...server, entryPoints: ['test/server.ts'], outfile: 'test/dist/server.js' }),
  build({ ...client, entryPoints: ['test/client.ts'], outfile: 'test/dist/client.js' }),
]);
