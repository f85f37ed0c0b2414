import { inventoryBenchmarks } from './inventories';
import { lootBenchmarks } from './loot';
import { mapBenchmarks } from './map-frames';
import { publishingBenchmarks } from './publishing';
import { spawnBenchmarks } from './spawning';
import { worldClientBenchmarks } from './world-client';
import { zoneBenchmarks } from './zones';

const results = await publishingBenchmarks();
results.push(...(await zoneBenchmarks()));
results.push(...(await lootBenchmarks()));
results.push(...(await worldClientBenchmarks()));
results.push(...(await inventoryBenchmarks()));
results.push(...(await spawnBenchmarks()));
results.push(...(await mapBenchmarks()));

if (process.argv.includes('--json')) console.log(JSON.stringify(results, null, 2));
else console.table(results);
