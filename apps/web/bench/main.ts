import { documentBenchmarks } from './documents';
import { economyBenchmarks } from './economy';
import { healthBenchmarks } from './health';
import { importBenchmarks } from './importing';
import { inventoryBenchmarks } from './inventories';
import { lootBenchmarks } from './loot';
import { mapBenchmarks } from './map-frames';
import type { Result } from './measure';
import { publishingBenchmarks } from './publishing';
import { spawnBenchmarks } from './spawning';
import { worldClientBenchmarks } from './world-client';
import { zoneBenchmarks } from './zones';

const GROUPS = {
  publishing: publishingBenchmarks,
  zones: zoneBenchmarks,
  loot: lootBenchmarks,
  client: worldClientBenchmarks,
  inventories: inventoryBenchmarks,
  documents: documentBenchmarks,
  spawning: spawnBenchmarks,
  importing: importBenchmarks,
  health: healthBenchmarks,
  economy: economyBenchmarks,
  map: mapBenchmarks,
};

const named = process.argv.slice(2).filter((argument) => argument !== '--json');
const unknown = named.find((name) => !Object.hasOwn(GROUPS, name));
if (unknown) throw new Error(`"${unknown}" is not one of ${Object.keys(GROUPS).join(', ')}`);

const results: Result[] = [];
for (const [name, measure] of Object.entries(GROUPS)) {
  if (named.length === 0 || named.includes(name)) results.push(...(await measure()));
}

if (process.argv.includes('--json')) console.log(JSON.stringify(results, null, 2));
else console.table(results);
