import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { playerInventoryId } from '@hotdrop/core/inventory';
import { KvpStore, type SimulatedClient, SimulatedServer } from '@hotdrop/sim';
import { startGameServer } from '../src/server/sandbox/game-server';
import { type Busy, busySince, busySoFar } from './main-thread';
import { OffHeapStore } from './off-heap-store';
import { GOODS, stock } from './stocked-store';

// A full game server, in a process of its own so that its ticks and its heap are its alone.

export type CrowdSettings = {
  folder: string;
  url: string;
  token: string;
  isOnDisk: boolean;
  /** The folder of a resource that runs in the agent's place. */
  standIn?: string;
};
/** All that the main thread does from one tick to the next, but for playing the players. */
export type Tick = Busy;
export type CrowdReport = { ticks: Tick[]; heapBytes: number; bytesOfMove: number };

type Mover = { client: SimulatedClient; stackId?: string; patches: number; bytes: number };

const PLAYERS = 2048;
const ROUND_MS = 10_000;
const ROUNDS = { warmUp: 2, measured: 4 };
/** A player has their answer long before this many others have moved. */
const ANSWERED_AFTER = 64;
const WAIT_MS = 180_000;

const settings: CrowdSettings = JSON.parse(process.argv[2] ?? '');
const kvp = settings.isOnDisk
  ? KvpStore.open(join(settings.folder, 'kvp.log'))
  : new OffHeapStore();
const pocketsOf = (index: number) => playerInventoryId(`c${index}`);
const stackIds = Array.from(
  { length: PLAYERS },
  (_, index) => stock(kvp, pocketsOf(index), index).stacks[0]?.id,
);
kvp.flush();

let beforeTick: (() => void) | undefined;

function aroundTick(tick: () => void): void {
  beforeTick?.();
  tick();
}

async function startGame(): Promise<SimulatedServer> {
  const options = { kvp, aroundTick, onScriptError: console.error };
  if (!settings.standIn) {
    const withAgent = await startGameServer(settings, options);
    for (const good of GOODS) withAgent.callExport('hotdrop', 'AddCustomItem', good);
    return withAgent;
  }
  const config = `set bare_url "${settings.url}"\nensure hotdrop`;
  const bare = await SimulatedServer.create({ ...options, config });
  bare.addResource(settings.standIn, 'hotdrop');
  await bare.until(() => bare.resourceState('hotdrop') === 'started', 'the stand-in to start');
  return bare;
}

const game = await startGame();
process.on('disconnect', () => process.exit(0));

async function arrive(index: number): Promise<Mover> {
  const position = { x: (index % 64) * 30, y: Math.floor(index / 64) * 30, z: 1 };
  const identity = { name: `Player ${index}`, identifiers: [`license:c${index}`] };
  const client = await game.connectPlayer({ ...identity, position, runScripts: false });
  client.emitNet('hotdrop:ready');
  client.emitNet('hotdrop:inventory', { type: 'open' });
  return { client, stackId: stackIds[index], patches: 0, bytes: 0 };
}

const movers: Mover[] = [];

/** Counts what a player was sent and lets go of it: a real server's heap does not hold it. */
function takeFeed(mover: Mover): void {
  for (const { args, bytes } of mover.client.received.splice(0)) {
    mover.patches += String(args[0]).split('["inventory",').length - 1;
    mover.bytes += bytes;
  }
}

/** The players take turns, and each one's stack goes back and forth between two free cells. */
function move(turn: number): void {
  const index = turn % PLAYERS;
  const [mover, answered] = [movers[index], movers.at(index - ANSWERED_AFTER)];
  const inventoryId = pocketsOf(index);
  const to = { inventoryId, x: Math.floor(turn / PLAYERS) % 2, y: 4 };
  const request = { type: 'move', inventoryId, stackId: mover?.stackId, to };
  mover?.client.emitNet('hotdrop:inventory', request);
  if (answered) takeFeed(answered);
}

/** Gives the ticks after the warm-up. */
function play(rounds: number): Promise<Tick[]> {
  const ticks: Tick[] = [];
  const startedAt = performance.now();
  let resumedAt = busySoFar();
  let turn = 0;
  return new Promise((resolve) => {
    beforeTick = () => {
      const tick = busySince(resumedAt);
      if (turn > ROUNDS.warmUp * PLAYERS) ticks.push(tick);
      if (turn === rounds * PLAYERS) {
        beforeTick = undefined;
        resolve(ticks);
      }
      const due = Math.min(rounds, (performance.now() - startedAt) / ROUND_MS) * PLAYERS;
      while (turn < due) move(turn++);
      resumedAt = busySoFar();
    };
  });
}

function liveHeap(): number {
  global.gc?.();
  global.gc?.();
  return process.memoryUsage().heapUsed;
}

while (movers.length < PLAYERS) {
  movers.push(
    ...(await Promise.all(Array.from({ length: 64 }, (_, at) => arrive(movers.length + at)))),
  );
}
const hasScreen = ({ client }: Mover) =>
  client.received
    .map(({ args }) => String(args[0]))
    .join('')
    .includes('inventoryScreen');
await game.until(() => movers.every(hasScreen), 'every inventory to be open', WAIT_MS);
for (const { client } of movers) client.received.length = 0;

const rounds = ROUNDS.warmUp + ROUNDS.measured;
const ticks = await play(rounds);
await sleep(1000);
movers.forEach(takeFeed);
if (movers.some(({ patches }) => patches !== rounds)) throw new Error('Not every move was made');
if (kvp.keys('hotdrop', 'journal:').length > PLAYERS) {
  throw new Error('The reports to the dashboard fell a whole round behind');
}

const withAgent = liveHeap();
await game.stopResource('hotdrop');
await sleep(1000);
const report: CrowdReport = {
  ticks,
  heapBytes: withAgent - liveHeap(),
  bytesOfMove: Math.max(...movers.map(({ bytes }) => bytes)) / rounds,
};
process.send?.(report);
