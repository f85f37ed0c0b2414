import { lootOdds, lootTableKind, lootTableSchema } from '@hotdrop/core/loot';
import type { Queries } from '@hotdrop/db';
import { readRelatives } from '../content/relatives';
import { FALSE_ALARM_RATE, judgeCounts } from './significance';

async function publishedOdds(queries: Queries, key: string) {
  const kind = lootTableKind.name;
  const { documents } = await readRelatives(queries, { kind, keys: [key], stage: 'published' });
  const tables = new Map(
    documents.map(({ key, data }) => [key, lootTableSchema.safeParse(data).data]),
  );
  return lootOdds(key, (each) => tables.get(each));
}

/** What real servers drew under a table's published odds. Null if it has none. */
export async function realDrops(queries: Queries, key: string, serverId?: string) {
  const odds = await publishedOdds(queries, key);
  if (!odds.ok) return null;

  const ref = { lootTable: key, revision: odds.revision };
  const servers = await queries.tallies.realRolls(ref);
  const draws = await queries.tallies.realDraws(ref, serverId);
  const chosen = servers.filter((each) => serverId === undefined || each.serverId === serverId);
  const counts = odds.outcomes.map(({ id, entry, tier, chance }) => {
    return { id, entry, tier, chance, seen: draws.get(id) ?? 0 };
  });
  return {
    servers: servers.map(({ serverId: id, serverName: name }) => ({ id, name })),
    rolls: chosen.reduce((sum, { rolls }) => sum + rolls, 0),
    pityRolls: chosen.reduce((sum, { pityRolls }) => sum + pityRolls, 0),
    since: chosen.length > 0 ? Math.min(...chosen.map(({ firstAt }) => firstAt)) : null,
    rarities: odds.rarities,
    outcomes: judgeCounts(counts),
    falseAlarmRate: FALSE_ALARM_RATE,
  };
}
