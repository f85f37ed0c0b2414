import { CLI_ACTOR } from '../src/server/auth/actor';
import { applyImport } from '../src/server/imports/planning';
import { readSources } from '../src/server/imports/reading';
import { sourcesAt } from '../src/server/imports/sources';
import { withServices } from '../src/server/services';

// One import in a process of its own, so that the peak of its memory is that import's.

export type ImportCost = { ms: number; bytes: number; added: number };

const [dataDir = '', warmUp = '', file = ''] = process.argv.slice(2);

await withServices({ dataDir }, async (services) => {
  async function importFile(path: string) {
    const batch = await readSources(await sourcesAt([path]), services.db);
    return applyImport(services, CLI_ACTOR, batch, { publish: true });
  }
  await importFile(warmUp);
  const [startedAt, peakBefore] = [performance.now(), process.resourceUsage().maxRSS];
  const { counts } = await importFile(file);
  const cost: ImportCost = {
    ms: performance.now() - startedAt,
    bytes: (process.resourceUsage().maxRSS - peakBefore) * 1024,
    added: counts.added,
  };
  process.send?.(cost);
});
