import { bundleForNode } from './bundle';

await bundleForNode(
  {
    cli: 'src/server/cli/main.ts',
    worker: 'src/server/jobs/worker.ts',
    develop: 'src/server/cli/develop.ts',
  },
  'dist',
);
