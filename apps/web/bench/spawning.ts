import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { playerInventoryId } from '@hotdrop/core/inventory';
import { KvpStore, type SimulatedClient, type SimulatedServer } from '@hotdrop/sim';
import { startDashboard } from '../src/server/dashboard';
import { createLog } from '../src/server/log';
import { startGameServer } from '../src/server/sandbox/game-server';
import { addServer } from '../src/server/servers/servers';
import { compared, type Result } from './measure';
import { postJson, Rig } from './rig';

const PLAYERS = 2048;
const TICK_MS = 50;
const WAIT_MS = 60_000;
const LOGIN = { username: 'owner', password: 'only for the benchmark' };
const SPAWN = 'a pack for 2,048 players';

/** Counts the commands that the agent settles, as it writes them to its journal. */
class CommandCounter extends KvpStore {
  commands = 0;

  override write(...[resource, key, value]: Parameters<KvpStore['write']>): void {
    if (key.startsWith('journal:') && JSON.stringify(value).includes('command:'))
      this.commands += 1;
    super.write(resource, key, value);
  }
}

/** Milliseconds. The clock alone would also count whatever else has the core meanwhile. */
function processorTimeOf(work: () => void): number {
  const [usage, startedAt] = [process.cpuUsage(), performance.now()];
  work();
  const { user, system } = process.cpuUsage(usage);
  return Math.min(performance.now() - startedAt, (user + system) / 1000);
}

async function until(isMet: () => Promise<boolean>, awaited: string): Promise<void> {
  const deadline = performance.now() + WAIT_MS;
  while (!(await isMet())) {
    if (performance.now() > deadline) throw new Error(`Waited a minute for ${awaited}`);
    await sleep(20);
  }
}

async function fill(game: SimulatedServer): Promise<SimulatedClient[]> {
  async function arrive(index: number) {
    const identity = { name: `Player ${index}`, identifiers: [`license:c${index}`] };
    const player = await game.connectPlayer({ ...identity, runScripts: false });
    player.emitNet('hotdrop:ready');
    return player;
  }
  const players: SimulatedClient[] = [];
  while (players.length < PLAYERS) {
    const arrivals = Array.from({ length: 128 }, (_, at) => arrive(players.length + at));
    players.push(...(await Promise.all(arrivals)));
  }
  return players;
}

async function signedInDashboard(rig: Rig) {
  const folder = await rig.folder();
  const config = { dataDir: folder, host: '127.0.0.1', port: 0, trustedProxies: 0 };
  const dashboard = await startDashboard(config, { ...createLog(console.error), info: () => {} });
  rig.afterwards(dashboard.close);
  const { url, setup, db } = dashboard;
  const owner = await setup.createOwner(setup.code ?? '', LOGIN);
  const server = await addServer(dashboard, owner, { name: 'Bench', mode: 'live' });
  const signedIn = await postJson(`${url}/api/auth/sign-in/username`, LOGIN);
  const [cookie] = signedIn.headers.getSetCookie().map((line) => line.split(';')[0]);
  const call = (path: string, input: object) => postJson(`${url}/trpc/${path}`, input, cookie);

  async function publish(key: string, data: object) {
    await call('content.save', { kind: 'item', key, version: null, publish: true, data });
    const { release } = await db.releases.head();
    const isLive = async () => (await db.servers.find(server.id))?.receipt?.release === release;
    await until(isLive, 'a receipt');
  }
  return {
    db,
    serverId: server.id,
    installation: { folder, url, token: server.token },
    call,
    publish,
  };
}

async function spawnResults(rig: Rig): Promise<Result[]> {
  const { db, serverId, installation, call, publish } = await signedInDashboard(rig);
  const kvp = new CommandCounter();
  const ticks: Array<{ commands: number; ms: number }> = [];

  function aroundTick(tick: () => void): void {
    const before = kvp.commands;
    const ms = processorTimeOf(tick);
    ticks.push({ commands: kvp.commands - before, ms });
  }

  const options = { kvp, aroundTick, tickMs: TICK_MS, onScriptError: console.error };
  const game = await startGameServer(installation, options);
  rig.afterwards(() => game.close());
  await publish('water', { label: 'Water', weight: 500, pack: { amount: 6 } });
  const players = await fill(game);
  const online = async () => (await db.characters.onlineCounts()).get(serverId);
  await until(async () => (await online()) === PLAYERS, 'everyone to be online');
  await sleep(2000);

  const id = randomUUID();
  const characterIds = players.map((_, index) => `c${index}`);
  const gift = { type: 'pack', key: 'water', count: 1 };
  const spawn = { id, serverId, gift, audience: { type: 'everyone' }, characterIds, servings: 6 };
  ticks.length = 0;
  const startedAt = performance.now();
  await call('spawns.create', { ...spawn, reason: 'Benchmark' });

  const publishedAt = performance.now();
  await publish('bread', { label: 'Bread' });
  const publishMs = performance.now() - publishedAt;

  await until(async () => {
    const { waiting, sent } = (await db.spawns.find(id))?.counts ?? {};
    return !waiting && !sent;
  }, 'the spawn to end');
  const totalMs = performance.now() - startedAt;
  // What follows from it, as far as a kick, can take a few ticks more.
  await sleep(1000);

  const packsOf = (character: string) =>
    game.callExport('hotdrop', 'ItemCount', playerInventoryId(character), 'pack_water');
  const wronged = characterIds.filter((character) => packsOf(character) !== 1).length;
  const kicked = players.filter((player) => player.kicked !== undefined).length;
  const counted = ticks.reduce((sum, { commands }) => sum + commands, 0);
  if (counted < PLAYERS - wronged) throw new Error(`Only ${counted} commands were seen in ticks`);
  const most = (measure: 'commands' | 'ms') => Math.max(...ticks.map((tick) => tick[measure]));

  return [
    compared(`${SPAWN}: players who did not get exactly one`, wronged, PLAYERS, 0),
    compared(`${SPAWN}: players kicked`, kicked, PLAYERS, 0),
    compared(`${SPAWN}: most commands in one tick, against all`, most('commands'), PLAYERS, 0.02),
    compared(`${SPAWN}: processor time of the longest tick (ms)`, most('ms'), TICK_MS, 1),
    compared(`${SPAWN}: a publish in its midst, against all of it (ms)`, publishMs, totalMs, 0.2),
    compared(`${SPAWN}: until all are done, against 15 s (s)`, totalMs / 1000, 15, 1),
  ];
}

export const spawnBenchmarks = (): Promise<Result[]> => Rig.use(spawnResults);
