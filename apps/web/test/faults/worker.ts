import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { inspect } from 'node:util';
import { assets } from '../../src/server/assets';
import { copyFolder } from '../../src/server/sandbox/copy-folder';
import { withServices } from '../../src/server/services';
import { Clock, quiet } from './clock';
import { isInjected } from './dashboard-host';
import { type Outcome, RunRecord } from './record';
import type { Batch } from './runner';
import { sabotage } from './sabotage';
import { scheduleFor } from './schedule';
import { Simulation } from './simulation';

// A process of its own, since it replaces the timers, the network and the randomness.
const { seeds, folder, broken, isTraced }: Batch = JSON.parse(process.argv[2]);

const [agentFolder, emptyData, dataDir] = ['hotdrop', 'empty', 'data'].map((name) =>
  join(folder, name),
);
copyFolder(assets.agent, agentFolder);
if (broken) sabotage(agentFolder, broken);
await withServices({ dataDir: emptyData }, async () => {});

const clock = new Clock();
let record: RunRecord;

process.on('unhandledRejection', (error) => {
  if (!isInjected(error)) record.problem(`Nothing caught ${inspect(error)}`);
});
process.on('disconnect', () => process.exit());

async function play(seed: number): Promise<Outcome> {
  const usage = process.cpuUsage();
  clock.reset();
  record = new RunRecord(clock, isTraced ? console.log : undefined);
  rmSync(dataDir, { recursive: true, force: true });
  copyFolder(emptyData, dataDir);
  await new Simulation(scheduleFor(seed), { clock, dataDir, agentFolder }, record)
    .run()
    .catch((error) => record.problem(`The schedule broke off: ${inspect(error)}`));
  await quiet();

  const { user, system } = process.cpuUsage(usage);
  const { problems, counts, fingerprint } = record;
  const processorMs = Math.round((user + system) / 1000);
  return { seed, problems: [...problems], counts, fingerprint, processorMs };
}

for (const seed of seeds) {
  const outcome = await play(seed);
  await new Promise((sent) => process.send(outcome, sent));
}
process.exit();
