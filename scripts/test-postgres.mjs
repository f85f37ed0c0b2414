import { build } from './prepare.mjs';
import { runTool } from './run.mjs';

/** Parts of paths. The last two take in every test that needs PostgreSQL. */
const DATA_AND_SYNC = [
  'packages/db/',
  'apps/web/test/sync.test.ts',
  'apps/web/test/releases.test.ts',
  'apps/web/test/cluster',
  'postgres',
];

if (!process.env.HOTDROP_TEST_DATABASE_URL) {
  console.error('Set HOTDROP_TEST_DATABASE_URL to a PostgreSQL user who may create databases.');
  process.exit(1);
}

await build();
const isAll = process.argv.includes('--all');
runTool('vitest', ['run', ...(isAll ? ['packages/db/', 'apps/web/test/'] : DATA_AND_SYNC)]);
