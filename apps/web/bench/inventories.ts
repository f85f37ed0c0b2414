import { fork } from 'node:child_process';
import { once } from 'node:events';
import { KvpStore } from '@hotdrop/sim';
import { startGameServer } from '../src/server/sandbox/game-server';
import type { CrowdReport, CrowdSettings, Tick } from './crowd';
import { compared, percentile, type Result, timeInTurns } from './measure';
import { besideBundle, Rig } from './rig';
import { GOODS, stock } from './stocked-store';

const OPERATIONS_PER_TURN = 20;
const TICK_MS = 50;
const CROWD = '2,048 players who each move an item every 10 s';
const CROWD_DEADLINE_MS = 300_000;

class CountingStore extends KvpStore {
  inventoryReads = 0;

  override get(resource: string, key: string) {
    if (key.startsWith('state:inventory:')) this.inventoryReads += 1;
    return super.get(resource, key);
  }
}

/** A server without a dashboard, and a task that adds items to inventories all over its store. */
async function stockedServer(rig: Rig, inventories: number) {
  const kvp = new CountingStore();
  for (let index = 0; index < inventories; index++) stock(kvp, `locker-${index}`, index);
  kvp.flush();
  kvp.inventoryReads = 0;
  const installation = { folder: await rig.folder(), url: '', token: '' };
  const game = await startGameServer(installation, { kvp, tickMs: 0 });
  rig.afterwards(() => game.close());
  const readsAtStart = kvp.inventoryReads;
  for (const good of GOODS) game.callExport('hotdrop', 'AddCustomItem', good);

  let operations = 0;
  async function operate(): Promise<void> {
    for (let each = 0; each < OPERATIONS_PER_TURN; each++) {
      const id = `locker-${(++operations * 7919) % inventories}`;
      if (!game.callExport('hotdrop', 'AddItem', 'good_3', id)) throw new Error(`${id} refused`);
    }
    await game.nextTick();
  }
  return { readsAtStart, operate };
}

async function storeSizeResults(rig: Rig): Promise<Result[]> {
  const [small, large] = [await stockedServer(rig, 1000), await stockedServer(rig, 100_000)];
  const tasks = { small: small.operate, large: large.operate };
  const samples = await timeInTurns(tasks, { warmUps: 100, rounds: 500 });
  const each = (name: keyof typeof tasks) =>
    (percentile(samples(name), 0.5) * 1000) / OPERATIONS_PER_TURN;
  return [
    compared(
      'an operation, 100,000 inventories against 1,000 (µs)',
      each('large'),
      each('small'),
      1.5,
    ),
    compared('inventories read at start-up, of 100,000', large.readsAtStart, 100_000, 0.01),
  ];
}

async function crowdOnAgent(rig: Rig, isOnDisk: boolean): Promise<CrowdReport> {
  const { dashboard, server, folder } = await rig.dashboard();
  return runCrowd(rig, { folder, url: dashboard.url, token: server.token, isOnDisk });
}

async function crowdOnBareResource(rig: Rig): Promise<CrowdReport> {
  const { io, url } = await rig.listen();
  io.on('connection', (socket) => socket.on('report', (_moves, acknowledge) => acknowledge()));
  const standIn = await rig.resource('bare-inventory.js');
  return runCrowd(rig, { folder: standIn, url, token: '', isOnDisk: false, standIn });
}

async function runCrowd(rig: Rig, settings: CrowdSettings): Promise<CrowdReport> {
  const child = fork(besideBundle('crowd.mjs'), [JSON.stringify(settings)], {
    execArgv: ['--expose-gc'],
    timeout: CROWD_DEADLINE_MS,
  });
  const exit = once(child, 'exit');
  rig.afterwards(() => {
    child.kill();
    return exit;
  });
  const [report] = await Promise.race([once(child, 'message'), exit.then(() => [])]);
  if (!report) throw new Error('The full server ended without a result');
  return report;
}

function tickResult(
  name: string,
  ticks: Tick[],
  by: keyof Tick,
  share: number,
  goal: number | null,
) {
  const value = percentile(
    ticks.map((tick) => tick[by]),
    share,
  );
  return compared(`${CROWD}: ${name} (ms)`, value, TICK_MS, goal);
}

export async function inventoryBenchmarks(): Promise<Result[]> {
  const { ticks, heapBytes, bytesOfMove } = await Rig.use((rig) => crowdOnAgent(rig, false));
  const onDisk = await Rig.use((rig) => crowdOnAgent(rig, true));
  const bare = await Rig.use(crowdOnBareResource);
  return [
    ...(await Rig.use(storeSizeResults)),
    tickResult("the main thread's time in a tick, p99", ticks, 'processor', 0.99, 0.05),
    tickResult("the main thread's time in a tick, p95", ticks, 'processor', 0.95, null),
    tickResult("the main thread's time in a tick, p50", ticks, 'processor', 0.5, null),
    tickResult('the same for a bare resource, p99', bare.ticks, 'processor', 0.99, null),
    tickResult('the same for a bare resource, p50', bare.ticks, 'processor', 0.5, null),
    tickResult('a tick by the clock, with a synced disk, p99', onDisk.ticks, 'clock', 0.99, null),
    compared(`${CROWD}: the agent's heap (MB)`, heapBytes / 1e6, 150, 1),
    compared('bytes to the client for one move, against 1 kB', bytesOfMove, 1000, 1),
  ];
}
