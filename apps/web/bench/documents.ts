import { KvpStore } from '@hotdrop/sim';
import { startGameServer } from '../src/server/sandbox/game-server';
import { compared, percentile, type Result, timeInTurns } from './measure';
import { Rig } from './rig';

const LOOKUPS_PER_TURN = 50;

type Callback = (success: boolean, found: Array<{ plate: string }>) => void;
type Database = { Game: { findOne(params: object, callback: Callback): void } };

/** A server with a stored collection, and a task that looks documents up all over it. */
async function serverWith(rig: Rig, count: number): Promise<() => Promise<unknown>> {
  const kvp = new KvpStore();
  let bytes = 0;
  for (let serial = 1; serial <= count; serial++) {
    const json = JSON.stringify({ _id: serial, plate: `P${serial}`, owner: serial % 97, fuel: 50 });
    kvp.write('hotdrop', `state:collected:Game/vehicles/${serial}`, json);
    bytes += json.length;
  }
  const indexes = [{ name: 'plate_1', keys: [['plate', 1]], unique: true, sparse: false }];
  kvp.write('hotdrop', 'state:collection:Game/vehicles', JSON.stringify({ count, bytes, indexes }));
  kvp.flush();
  const installation = { folder: await rig.folder(), url: '', token: '' };
  const game = await startGameServer(installation, { kvp, tickMs: 0 });
  rig.afterwards(() => game.close());

  let lookups = 0;
  const lookUp = ({ Game }: Database) =>
    new Promise((resolve, reject) => {
      const plate = `P${1 + ((++lookups * 7919) % count)}`;
      Game.findOne({ collection: 'vehicles', query: { plate } }, (_success, found) =>
        found[0]?.plate === plate ? resolve(null) : reject(new Error(`${plate}: ${found}`)),
      );
    });
  return () => {
    // In each turn, since calling an export is what puts this code on the server's main thread.
    const database = game.callExport('hotdrop', 'GetDatabase') as Database;
    return Promise.all(Array.from({ length: LOOKUPS_PER_TURN }, () => lookUp(database)));
  };
}

export function documentBenchmarks(): Promise<Result[]> {
  return Rig.use(async (rig) => {
    const tasks = { small: await serverWith(rig, 1000), large: await serverWith(rig, 100_000) };
    const samples = await timeInTurns(tasks, { warmUps: 10, rounds: 40 });
    const each = (name: keyof typeof tasks) =>
      (percentile(samples(name), 0.5) * 1000) / LOOKUPS_PER_TURN;
    const name = 'an indexed findOne, 100,000 documents against 1,000 (µs)';
    return [compared(name, each('large'), each('small'), 1.5)];
  });
}
