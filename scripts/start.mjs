import { build } from './prepare.mjs';

await build();
// Runs in this process, so that Ctrl+C and a service manager's signal reach the dashboard itself.
process.argv.splice(2, 0, 'start');
await import('../bin/hotdrop.mjs');
