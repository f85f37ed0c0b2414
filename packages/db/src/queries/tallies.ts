import { and, desc, eq, sql } from 'drizzle-orm';
import { lootDraws, lootRolls, servers } from '../schema';
import { type Orm, upsertBatches } from './support';

export type RollsRow = typeof lootRolls.$inferSelect;

/** One revision of one table's odds. */
type OddsRef = Pick<RollsRow, 'lootTable' | 'revision'>;
type CountRef = OddsRef & Pick<RollsRow, 'serverId'>;

type Counts = typeof lootRolls | typeof lootDraws;

const ofOdds = (table: Counts, { lootTable, revision }: OddsRef) =>
  and(eq(table.lootTable, lootTable), eq(table.revision, revision));

const keyOf = (table: Counts) => [table.lootTable, table.revision, table.serverId];

export function tallyQueries(orm: Orm) {
  return {
    /** Adds to a count. Returns whether this started it. */
    async add(added: RollsRow, drawn: Array<[outcome: string, count: number]>): Promise<boolean> {
      const [total] = await orm
        .insert(lootRolls)
        .values(added)
        .onConflictDoUpdate({
          target: keyOf(lootRolls),
          set: {
            rolls: sql`${lootRolls.rolls} + ${added.rolls}`,
            pityRolls: sql`${lootRolls.pityRolls} + ${added.pityRolls}`,
            lastAt: added.lastAt,
          },
        })
        .returning({ rolls: lootRolls.rolls });

      const { serverId, lootTable, revision } = added;
      const ref = { serverId, lootTable, revision };
      for (const batch of upsertBatches(drawn, ([outcome]) => [outcome])) {
        await orm
          .insert(lootDraws)
          .values(batch.map(([outcome, count]) => ({ ...ref, outcome, count })))
          .onConflictDoUpdate({
            target: [...keyOf(lootDraws), lootDraws.outcome],
            set: { count: sql`${lootDraws.count} + excluded.count` },
          });
      }
      return total?.rolls === added.rolls;
    },

    /** The one that was rolled last comes first. */
    async allOn(serverId: string): Promise<RollsRow[]> {
      return orm
        .select()
        .from(lootRolls)
        .where(eq(lootRolls.serverId, serverId))
        .orderBy(desc(lootRolls.lastAt));
    },

    async remove(count: CountRef): Promise<void> {
      for (const table of [lootDraws, lootRolls]) {
        await orm
          .delete(table)
          .where(and(ofOdds(table, count), eq(table.serverId, count.serverId)));
      }
    },

    /** One row for each server that rolled these odds and is not simulated. */
    async realRolls(odds: OddsRef) {
      const { serverId, rolls, pityRolls, firstAt } = lootRolls;
      return orm
        .select({ serverId, serverName: servers.name, rolls, pityRolls, firstAt })
        .from(lootRolls)
        .innerJoin(servers, eq(servers.id, serverId))
        .where(and(ofOdds(lootRolls, odds), eq(servers.simulated, false)))
        .orderBy(servers.name);
    },

    /** By outcome, summed over one such server or all of them. */
    async realDraws(odds: OddsRef, serverId?: string): Promise<Map<string, number>> {
      const onServer = serverId === undefined ? undefined : eq(servers.id, serverId);
      const rows = await orm
        .select({ outcome: lootDraws.outcome, count: sql`sum(${lootDraws.count})`.mapWith(Number) })
        .from(lootDraws)
        .innerJoin(servers, eq(servers.id, lootDraws.serverId))
        .where(and(ofOdds(lootDraws, odds), eq(servers.simulated, false), onServer))
        .groupBy(lootDraws.outcome);
      return new Map(rows.map(({ outcome, count }) => [outcome, count]));
    },
  };
}
