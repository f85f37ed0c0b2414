import type { Drop } from '@hotdrop/core/loot';
import type { CommandOutcome } from '@hotdrop/core/protocol';
import {
  and,
  count,
  desc,
  eq,
  getTableColumns,
  inArray,
  isNotNull,
  isNull,
  or,
  sql,
} from 'drizzle-orm';
import { characters, commands } from '../schema';
import {
  batches,
  containsWords,
  type Orm,
  onServers,
  type Page,
  type ServerFilter,
} from './support';

export type CommandRow = typeof commands.$inferSelect;
export type CommandState = CommandRow['state'];

type NewCommand = Omit<typeof commands.$inferInsert, 'state' | 'createdAt'>;

export type CommandFilter = ServerFilter & {
  characterId?: string;
  inventoryId?: string;
  spawnId?: string;
  /** In the character's name or id. */
  search?: string;
  /** Leaves out those that a spawn's own page shows as waiting, which can be thousands. */
  unsettled?: boolean;
  state?: CommandState;
};

const UNSETTLED: CommandState[] = ['waiting', 'sent', 'needs_checking'];

export function commandQueries(orm: Orm) {
  const { id, serverId, characterId, spawnId, state, position } = commands;
  const itsCharacter = and(
    eq(characters.serverId, serverId),
    eq(characters.characterId, characterId),
  );
  const byName = sql`${characters.searchText} nulls first`;
  const isUnsettled = and(
    inArray(state, UNSETTLED),
    or(isNull(spawnId), eq(state, 'needs_checking')),
  );

  async function addAll(added: NewCommand[]): Promise<void> {
    const fresh = { state: 'waiting', createdAt: Date.now() } as const;
    for (const batch of batches(added)) {
      await orm.insert(commands).values(batch.map((command) => ({ ...command, ...fresh })));
    }
  }

  return {
    async find(commandId: string): Promise<CommandRow | undefined> {
      const [row] = await orm.select().from(commands).where(eq(id, commandId));
      return row;
    },

    add: (command: NewCommand) => addAll([command]),
    addAll,

    /** Oldest first: those that wait for nobody or for someone online, and those whose outcome is unknown. */
    async due(onServer: string) {
      const isReady = or(eq(commands.awaitsHolder, false), isNotNull(characters.source));
      // The list of states lets the planner skip the server's history.
      const isDue = and(inArray(state, ['waiting', 'sent']), or(eq(state, 'sent'), isReady));
      return orm
        .select({ id, characterId, spawnId })
        .from(commands)
        .leftJoin(characters, itsCharacter)
        .where(and(eq(serverId, onServer), isDue))
        .orderBy(position);
    },

    /** Gives those of them that are still to be sent, oldest first. */
    async markSent(commandIds: string[]): Promise<CommandRow[]> {
      const rows: CommandRow[] = [];
      for (const batch of batches(commandIds)) {
        const isOpen = and(inArray(id, batch), inArray(state, ['waiting', 'sent']));
        rows.push(...(await orm.update(commands).set({ state: 'sent' }).where(isOpen).returning()));
      }
      return rows.sort((a, b) => a.position - b.position);
    },

    /** Returns false if the command was in none of the states `from`. */
    async move(commandId: string, from: CommandState[], to: CommandState): Promise<boolean> {
      const moved = await orm
        .update(commands)
        .set({ state: to, settledAt: UNSETTLED.includes(to) ? null : Date.now() })
        .where(and(eq(id, commandId), inArray(state, from)))
        .returning({ id });
      return moved.length > 0;
    },

    /** The first outcome stands, except that a crash can put `done` in doubt. */
    async settle(onServer: string, commandId: string, outcome: CommandOutcome): Promise<void> {
      const inDoubt = outcome.state === 'needs_checking' ? eq(state, 'done') : undefined;
      const isOpen = or(isNull(commands.outcome), inDoubt);
      await orm
        .update(commands)
        .set({ state: outcome.state, outcome, settledAt: Date.now() })
        .where(and(eq(id, commandId), eq(serverId, onServer), isOpen));
    },

    async noteExtras(onServer: string, commandId: string, extras: Drop[]): Promise<void> {
      await orm
        .update(commands)
        .set({ extras })
        .where(and(eq(id, commandId), eq(serverId, onServer)));
    },

    async unsettledCounts() {
      return orm
        .select({ serverId, state, total: count() })
        .from(commands)
        .where(inArray(state, UNSETTLED))
        .groupBy(state, serverId);
    },

    async list(filter: CommandFilter, { offset, limit }: Page) {
      const condition = and(
        onServers(serverId, filter),
        filter.characterId === undefined ? undefined : eq(characterId, filter.characterId),
        filter.inventoryId === undefined ? undefined : eq(commands.inventoryId, filter.inventoryId),
        filter.spawnId === undefined ? undefined : eq(spawnId, filter.spawnId),
        containsWords(characters.searchText, filter.search),
        filter.unsettled ? isUnsettled : undefined,
        filter.state === undefined ? undefined : eq(state, filter.state),
      );
      const rows = await orm
        .select({ ...getTableColumns(commands), characterName: characters.name })
        .from(commands)
        .leftJoin(characters, itsCharacter)
        .where(condition)
        .orderBy(filter.spawnId === undefined ? desc(position) : byName, position)
        .limit(limit)
        .offset(offset);
      const [counted] = await orm
        .select({ total: count() })
        .from(commands)
        .leftJoin(characters, itsCharacter)
        .where(condition);
      return { rows, total: counted?.total ?? 0 };
    },
  };
}
