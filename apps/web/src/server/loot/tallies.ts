import type { JournalEntry } from '@hotdrop/core/protocol';
import type { Queries } from '@hotdrop/db';

/** Of one table on one server. A rollback finds its earlier count among them. */
const REVISIONS_KEPT = 5;
/** Ends the counts of tables that no longer exist. */
const KEPT_UNROLLED_MS = 365 * 24 * 3600 * 1000;

type Sum = {
  lootTable: string;
  revision: number;
  rolls: number;
  pityRolls: number;
  firstAt: number;
  lastAt: number;
  drawn: Map<string, number>;
};

function sumTallies(entries: JournalEntry[]): Sum[] {
  const sums = new Map<string, Sum>();
  for (const { tallies = [], at } of entries) {
    for (const { table: lootTable, revision, rolls, pityRolls, drawn } of tallies) {
      const id = `${revision} ${lootTable}`;
      const sum: Sum = sums.get(id) ?? {
        ...{ lootTable, revision, firstAt: at, lastAt: at },
        ...{ rolls: 0, pityRolls: 0, drawn: new Map() },
      };
      sums.set(id, sum);
      sum.rolls += rolls;
      sum.pityRolls += pityRolls;
      sum.lastAt = at;
      for (const [outcome, count] of drawn) {
        sum.drawn.set(outcome, (sum.drawn.get(outcome) ?? 0) + count);
      }
    }
  }
  return [...sums.values()];
}

async function forgetOldCounts({ tallies }: Queries, serverId: string) {
  const revisions = new Map<string, number>();
  for (const count of await tallies.allOn(serverId)) {
    const newer = revisions.get(count.lootTable) ?? 0;
    revisions.set(count.lootTable, newer + 1);
    const isStale = count.lastAt < Date.now() - KEPT_UNROLLED_MS;
    if (newer >= REVISIONS_KEPT || isStale) await tallies.remove(count);
  }
}

export async function storeTallies(queries: Queries, serverId: string, entries: JournalEntry[]) {
  let hasGrown = false;
  for (const { drawn, ...sum } of sumTallies(entries)) {
    if (await queries.tallies.add({ ...sum, serverId }, [...drawn])) hasGrown = true;
  }
  if (hasGrown) await forgetOldCounts(queries, serverId);
}
