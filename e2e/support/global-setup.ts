import { fileURLToPath } from 'node:url';
import { bundleForNode } from '../../apps/web/tools/bundle';

const pathOf = (relative: string) => fileURLToPath(new URL(relative, import.meta.url));

/** The simulator imports Lua files as text, which Playwright's loader cannot do. */
export default async function bundleServers(): Promise<void> {
  const simulator = pathOf('../../packages/sim/src/index.ts');
  const dashboard = pathOf('../../apps/web/src/server/dashboard.ts');
  await bundleForNode({ simulator, dashboard }, pathOf('../dist'));
}
