import type { Reward } from '@hotdrop/core/loot';
import type { JournalEntry } from '@hotdrop/core/protocol';
import type { Queries, ServerRow } from '@hotdrop/db';
import { rewardEvent } from '../rewards/rewards';

// The dashboard's copies of a server's placed packs and waiting rewards.

/** Every spin's reward waits for 5 to 10 seconds, which is nothing to look into. */
const NORMAL_WAIT_MS = 30_000;

const isHeldUp = ({ state, reason }: Reward) => state !== 'waiting' || reason !== undefined;

export async function storeCopies(queries: Queries, serverId: string, entries: JournalEntry[]) {
  const { placedPacks, rewards } = queries;
  for (const { id, pack } of entries.flatMap((entry) => entry.packs ?? [])) {
    await (pack ? placedPacks.put(serverId, pack) : placedPacks.remove(serverId, id));
  }
  for (const { id, reward } of entries.flatMap((entry) => entry.rewards ?? [])) {
    if (!reward) {
      await rewards.remove(serverId, id);
      continue;
    }
    const known = await rewards.find(serverId, id);
    const overdueAt = isHeldUp(reward) ? 0 : (known?.overdueAt ?? Date.now() + NORMAL_WAIT_MS);
    await rewards.put({ serverId, reward, overdueAt });
  }
}

/** The new store has none of them. The audit log keeps what was owed, for staff to make good. */
export async function loseCopies(queries: Queries, server: ServerRow, newStoreId: string) {
  const { placedPacks, rewards, audit } = queries;
  const owed = await rewards.allOn(server.id);
  await audit.record(
    { type: 'script', id: server.id, name: server.name },
    owed.map((row) => rewardEvent('player.loseReward', row)),
  );
  for (const copies of [placedPacks, rewards]) {
    await copies.changeStore(server.id, server.storeId ?? '', newStoreId);
  }
}
