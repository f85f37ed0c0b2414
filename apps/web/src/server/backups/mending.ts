import { rootIdOf } from '@hotdrop/core/inventory';
import { packIdOf } from '@hotdrop/core/packs';
import type { Queries, ServerRow } from '@hotdrop/db';
import type { AgentChannel } from '../agents/channel';
import { updateMirror } from '../inventories/mirror';
import { runsOtherInventory } from '../players/command-targets';
import type { Services } from '../services';
import { openGapOf, replaceOpenGap } from './gaps';

const ROOTS_PER_PAGE = 100;
const GAP_LINE = {
  unit: 'item',
  cause: 'gap',
  by: 'hotdrop',
  note: 'The sum of what the ledger lost when a backup was restored',
} as const;

async function* pagesOf(next: (after: string) => Promise<string[]>) {
  for (let page = await next(''); page.length > 0; page = await next(page.at(-1) ?? '')) yield page;
}

/** One line for each item whose lines do not add up to what the mirror says is there. */
async function balance(queries: Queries, serverId: string, rootIds: string[]): Promise<void> {
  const trees = await queries.holders.trees(serverId, rootIds);
  const copied = new Set(trees.flatMap(({ id, copy }) => (copy ? id : [])));
  const lines = new Map<string, { inventoryId: string; item: string; delta: number }>();
  function add(inventoryId: string, item: string, count: number): void {
    if (copied.has(inventoryId) || packIdOf(inventoryId) !== null) return;
    const key = JSON.stringify([inventoryId, item]);
    lines.set(key, { inventoryId, item, delta: count + (lines.get(key)?.delta ?? 0) });
  }

  for (const inventory of trees) {
    for (const { item, count } of inventory.stacks) add(rootIdOf(inventory), item, count);
  }
  for (const row of await queries.catchingUp.bookedItems(serverId, rootIds)) {
    add(row.inventoryId, row.item, -row.balance);
  }
  const owed = [...lines.values()].filter(({ delta }) => delta !== 0);
  await queries.ledger.add(
    owed.map((line) => ({ ...line, ...GAP_LINE, serverId, at: Date.now() })),
  );
}

/**
 * The corrections come through the journal, in their place among what players are doing. Once
 * they are in, mirror and ledger move together, so the difference can be booked at any moment.
 */
async function mendInventories({ db }: Services, server: ServerRow, channel: AgentChannel) {
  const { id } = server;
  const mirrored = () => pagesOf((after) => db.catchingUp.mirroredRoots(id, after, ROOTS_PER_PAGE));
  const booked = () => pagesOf((after) => db.catchingUp.bookedRoots(id, after, ROOTS_PER_PAGE));

  for await (const rootIds of mirrored()) {
    const own = (await db.holders.trees(id, rootIds)).filter(({ copy }) => !copy);
    const known = own.map((each) => ({ id: each.id, revision: each.revision }));
    await channel.ask('retell', { type: 'inventories', known });
  }
  if (runsOtherInventory(server)) return;
  for (const pages of [mirrored, booked]) {
    for await (const rootIds of pages()) await db.transaction((each) => balance(each, id, rootIds));
  }
}

async function mendCharacters({ db }: Services, server: ServerRow, channel: AgentChannel) {
  for (let isFirst = true, isLast = false; !isLast; isFirst = false) {
    const page = await channel.ask('storedCharacters', { isFirst });
    isLast = page.isLast;
    await db.transaction(async (queries) => {
      const profiles = server.setup?.framework.id === 'standalone' ? page.profiles : [];
      for (const { characterId, profile } of profiles) {
        await queries.holders.putProfile(server.id, characterId, profile);
      }
      // The journal may have brought a later reading meanwhile.
      const ids = page.copies.map(({ id }) => id);
      const rows = await queries.inventories.find(server.id, ids);
      const readAt = new Map(rows.map(({ inventory }) => [inventory.id, inventory.copy?.readAt]));
      const later = page.copies.filter(
        ({ id, copy }) => (copy?.readAt ?? 0) > (readAt.get(id) ?? 0),
      );
      await updateMirror(queries, server.id, [], later);
    });
  }
}

/** Makes the dashboard's copies right again. After a lost connection it starts over, harmlessly. */
export async function mendGap(services: Services, server: ServerRow, channel: AgentChannel) {
  const { db, changes } = services;
  const gap = await openGapOf(db, server.id);
  if (!gap) return;

  await mendInventories(services, server, channel);
  await mendCharacters(services, server, channel);
  const packs = (await db.placedPacks.list()).filter(({ serverId }) => serverId === server.id);
  await channel.ask('retell', {
    type: 'rewardsAndPacks',
    rewardIds: (await db.rewards.allOn(server.id)).map(({ reward }) => reward.id),
    packIds: packs.map(({ pack }) => pack.id),
  });

  await db.transaction((queries) => replaceOpenGap(queries, server.id, { ...gap, to: Date.now() }));
  changes.announce('backups', 'inventories', 'players');
}
