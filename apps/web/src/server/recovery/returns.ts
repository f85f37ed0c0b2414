import { holderRoots, inventoryOwner } from '@hotdrop/core/inventory';
import type { RecoveryReturn } from '@hotdrop/core/protocol';
import type { Queries, RecoveryRow } from '@hotdrop/db';
import { runsOtherInventory } from '../players/command-targets';

const ROWS_PER_STEP = 50;

/** `reached` is the last row that was looked at. It stays where it was once there are no more. */
export type ReturnPage = { entries: RecoveryReturn[]; reached: number };

export async function nextSetAside(
  { recoveries }: Queries,
  { id }: RecoveryRow,
  after: number,
): Promise<ReturnPage> {
  const rows = await recoveries.readAside(id, after, ROWS_PER_STEP);
  const entries = rows.map(({ position, inventories, characterId, profile }) =>
    profile && characterId !== null
      ? { position, characterId, profile }
      : { position, inventories: inventories ?? [] },
  );
  return { entries, reached: rows.at(-1)?.position ?? after };
}

/** Another inventory takes items only while their holder is online, so those wait as commands. */
export async function nextLosses(
  { recoveries, servers, commands }: Queries,
  { id: purgeId, serverId, staff, reason }: RecoveryRow,
  after: number,
): Promise<ReturnPage> {
  const server = await servers.find(serverId);
  const isForeign = server !== undefined && runsOtherInventory(server);
  const lines = await recoveries.losses(purgeId, after, ROWS_PER_STEP);
  const entries: RecoveryReturn[] = [];
  for (const line of lines) {
    const { id: position, inventoryId, item, state } = line;
    const count = await recoveries.stillLost(line, holderRoots(inventoryId));
    if (count === 0) continue;

    const characterId = isForeign ? inventoryOwner(inventoryId) : null;
    if (characterId === null) {
      entries.push({ position, loss: { inventoryId, item, count, state: state ?? undefined } });
      continue;
    }
    // After a restore the ledger's numbers are used again, so the number alone would not do.
    const formerId = `unpurge-${serverId}-${position}`;
    const id = `${formerId}-${line.at}`;
    const action = { type: 'giveBack' as const, purgeId, item, count, metadata: state?.metadata };
    if ((await commands.find(id)) ?? (await commands.find(formerId))) continue;
    await commands.add({ id, serverId, characterId, action, reason, staff });
  }
  return { entries, reached: lines.at(-1)?.id ?? after };
}
