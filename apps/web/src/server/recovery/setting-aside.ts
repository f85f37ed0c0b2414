import { randomUUID } from 'node:crypto';
import { setImmediate } from 'node:timers/promises';
import { newProfile } from '@hotdrop/core/characters';
import { jsonEquals } from '@hotdrop/core/content';
import {
  carrierOf,
  type Inventory,
  playerInventoryId,
  removalOf,
  rootIdOf,
  serialOf,
} from '@hotdrop/core/inventory';
import type { Queries, RecoveryRow, ServerRow } from '@hotdrop/db';
import { loseCopies } from '../agents/copies';
import type { Services } from '../services';

const PAGE = 200;
const BY = 'hotdrop';

type Loss = Pick<RecoveryRow, 'id' | 'serverId' | 'createdAt'>;

const originOf = ({ id, serverId, createdAt }: Loss) => ({
  ...{ serverId, recoveryId: id, at: createdAt },
  ...{ cause: 'lost', by: BY, note: "The server's KVP store was lost" },
});

/** The ledger and the history are told that they are gone, so both stay true whatever staff decide. */
async function moveAside(queries: Queries, loss: Loss, rootIds: string[]): Promise<void> {
  const { id: recoveryId, serverId, createdAt: at } = loss;
  const all = await queries.holders.trees(serverId, rootIds);
  const stacksOf = (inventories: Inventory[]) => inventories.flatMap(({ stacks }) => stacks);
  const trees = rootIds.map((id) => ({
    id,
    inventories: all.filter((each) => rootIdOf(each) === id),
  }));

  await queries.recoveries.putAside(
    trees.map(({ id, inventories }) => {
      const itemCount = stacksOf(inventories).reduce((sum, { count }) => sum + count, 0);
      return { recoveryId, characterId: carrierOf(id), inventories, itemCount };
    }),
  );
  await queries.ledger.add(
    trees.flatMap(({ id, inventories }) =>
      stacksOf(inventories).map((stack) => ({
        ...originOf(loss),
        ...{ inventoryId: id, unit: 'item' as const, item: stack.item, delta: -stack.count },
        ...{ stackId: stack.id, serial: serialOf(stack) },
      })),
    ),
  );
  await queries.history.add(
    all.map((each) => ({
      serverId,
      inventoryId: each.id,
      patch: removalOf(each),
      isWhole: true,
      at,
    })),
  );
  const ids = all.map(({ id }) => id);
  await queries.inventories.remove(serverId, ids);
}

async function moveProfilesAside(queries: Queries, loss: Loss): Promise<void> {
  const all = await queries.holders.takeProfiles(loss.serverId);
  const profiles = all.filter(({ profile }) => !jsonEquals(profile, newProfile()));
  await queries.recoveries.putAside(
    profiles.map((each) => ({ ...each, recoveryId: loss.id, itemCount: 0 })),
  );
  const lines = profiles.flatMap(({ characterId, profile }) =>
    Object.entries(profile.money).map(([item, balance]) => ({
      ...originOf(loss),
      ...{ inventoryId: playerInventoryId(characterId), unit: 'money' as const, item },
      delta: -Math.trunc(balance),
    })),
  );
  await queries.ledger.add(lines.filter(({ delta }) => delta !== 0));
}

/** The store itself is back, so its mirror must never be restored on top of it. */
async function markFound({ recoveries, ledger }: Queries, loss: RecoveryRow): Promise<void> {
  await recoveries.move(loss.id, [loss.state], { state: 'found' });
  await recoveries.dropAside(loss.id);
  const found = { cause: 'found', note: "The server's KVP store is back", at: Date.now() };
  for (let after = 0; ; ) {
    const lines = await recoveries.losses(loss.id, after, PAGE);
    if (lines.length === 0) return;
    await ledger.add(
      lines.map((line) => ({ ...line, ...found, id: undefined, delta: -line.delta })),
    );
    after = lines.at(-1)?.id ?? 0;
  }
}

/** Gives whether the store is another than the known one. */
async function begin(queries: Queries, serverId: string, storeId: string): Promise<boolean> {
  const { servers, recoveries } = queries;
  const server = await servers.find(serverId);
  if (!server || server.storeId === storeId) return false;
  await servers.update(serverId, { storeId, isMirrorWhole: false });
  if (server.storeId === null) return false;

  const loss = { id: randomUUID(), serverId, createdAt: Date.now() };
  const store = { type: 'lostStore', subject: server.storeId, state: 'settingAside' } as const;
  await recoveries.add({ ...loss, ...store, staff: BY, reason: '' });
  await loseCopies(queries, server, storeId);
  if (server.setup?.framework.id === 'standalone') await moveProfilesAside(queries, loss);
  return true;
}

async function conclude(
  queries: Queries,
  server: ServerRow,
  loss: RecoveryRow,
  mayBeRestored: boolean,
): Promise<void> {
  const { recoveries, audit } = queries;
  const subject = server.storeId ?? '';
  const [returned] = await recoveries.list({ serverId: server.id, type: 'lostStore', subject });
  if (returned) await markFound(queries, returned);
  const { items, profiles } = await recoveries.measureAside(loss);
  // If the store that is back had been restored into the one in between, that holds its items too.
  const wouldDouble = returned
    ? returned.state === 'restoring' || returned.state === 'restored'
    : mayBeRestored;
  const state = wouldDouble || items + profiles === 0 ? 'discarded' : 'offered';
  await recoveries.move(loss.id, ['settingAside'], { state });
  if (state === 'discarded') await recoveries.dropAside(loss.id);
  const action = returned ? 'server.findStore' : 'server.loseStore';
  await audit.record({ type: 'script', id: server.id, name: server.name }, [
    { action, targetKind: 'server', targetKey: server.name, after: { items, profiles } },
  ]);
}

/** Does one page of a setting aside, and gives false if none is under way. */
async function advance(
  queries: Queries,
  serverId: string,
  mayBeRestored: boolean,
): Promise<boolean> {
  const [loss] = await queries.recoveries.list({ serverId, states: ['settingAside'] });
  const server = loss && (await queries.servers.find(serverId));
  if (!loss || !server) return false;
  const rootIds = await queries.holders.ownRootIds(serverId, PAGE);
  if (rootIds.length > 0) await moveAside(queries, loss, rootIds);
  else await conclude(queries, server, loss, mayBeRestored);
  return true;
}

/**
 * Runs at hello, before the new store's first patches can overwrite the old one's mirror. A large
 * mirror takes many transactions, and the next hello goes on where one was cut short. `mayBeRestored`
 * says that this very loss may have been made good already, in a gap of the ledger.
 */
export async function noteStore(
  { db, changes }: Services,
  serverId: string,
  storeId: string,
  mayBeRestored: boolean,
) {
  async function finish(): Promise<boolean> {
    let pages = 0;
    for (; await db.transaction((queries) => advance(queries, serverId, mayBeRestored)); pages++) {
      await setImmediate();
    }
    return pages > 0;
  }
  const wasCutShort = await finish();
  const isLost = await db.transaction((queries) => begin(queries, serverId, storeId));
  if (isLost) await finish();
  if (isLost) changes.announce('world', 'rewards');
  if (isLost || wasCutShort) changes.announce('recoveries', 'inventories', 'players', 'audit');
}
