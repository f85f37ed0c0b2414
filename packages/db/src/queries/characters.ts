import type { OnlineCharacter } from '@hotdrop/core/protocol';
import { and, count, desc, eq, inArray, isNotNull, isNull, sql } from 'drizzle-orm';
import { characters, servers } from '../schema';
import {
  batches,
  containsWords,
  fromInsert,
  type Orm,
  onServers,
  type Page,
  type ServerFilter,
  searchTextOf,
  upsertBatches,
} from './support';

export type CharacterRef = { serverId: string; characterId: string };
export type CharacterFilter = ServerFilter & { search?: string; online?: boolean };

type ReportedCharacter = Omit<OnlineCharacter, 'source' | 'identifiers'>;

function rowOf(serverId: string, character: ReportedCharacter, lastSeenAt: number) {
  const searchText = searchTextOf(character.name, character.characterId);
  return { ...character, serverId, searchText, lastSeenAt };
}

const spaced = (identifiers: string[]) => ` ${identifiers.join(' ').toLowerCase()} `;

const AS_REPORTED = {
  ...fromInsert('name', 'searchText'),
  profile: sql`coalesce(excluded.profile, ${characters.profile})`,
};

export function characterQueries(orm: Orm) {
  const { serverId, characterId, name, profile, source, lastSeenAt } = characters;
  const server = { serverName: servers.name, simulated: servers.simulated };
  const withServer = () =>
    orm
      .select({ serverId, characterId, name, profile, source, lastSeenAt, ...server })
      .from(characters)
      .innerJoin(servers, eq(servers.id, serverId));
  const jobName = sql<string>`${profile} -> 'job' ->> 'name'`;
  const isOn = (onServer: string, onlineOnly: boolean) =>
    and(eq(serverId, onServer), onlineOnly ? isNotNull(source) : undefined);
  const goOffline = () => orm.update(characters).set({ source: null, lastSeenAt: Date.now() });

  return {
    async find(ref: CharacterRef) {
      const [row] = await withServer().where(
        and(eq(serverId, ref.serverId), eq(characterId, ref.characterId)),
      );
      return row;
    },

    async findMany(onServer: string, characterIds: string[]) {
      const rows = [];
      for (const batch of batches(characterIds)) {
        rows.push(
          ...(await withServer().where(and(eq(serverId, onServer), inArray(characterId, batch)))),
        );
      }
      return rows;
    },

    /** The characters of one player, the most recently seen first. */
    async ofIdentifier(onServer: string, identifier: string) {
      const holds = sql`replace(${characters.identifiers}, ${spaced([identifier])}, '') <> ${characters.identifiers}`;
      return withServer()
        .where(and(eq(serverId, onServer), holds))
        .orderBy(isNull(source), desc(lastSeenAt));
    },

    async roster(onServer: string, filter: { onlineOnly: boolean; job?: string }) {
      const hasJob = filter.job === undefined ? undefined : eq(jobName, filter.job);
      return orm
        .select({ characterId, name, source })
        .from(characters)
        .where(and(isOn(onServer, filter.onlineOnly), hasJob))
        .orderBy(characters.searchText);
    },

    /** The jobs that a server's characters hold, the commonest first. */
    async jobs(onServer: string, { onlineOnly }: { onlineOnly: boolean }) {
      const label = sql<string>`max(${profile} -> 'job' ->> 'label')`;
      return orm
        .select({ name: jobName, label, players: count() })
        .from(characters)
        .where(and(isOn(onServer, onlineOnly), isNotNull(jobName)))
        .groupBy(jobName)
        .orderBy(desc(count()), jobName);
    },

    async list(filter: CharacterFilter, { offset, limit }: Page) {
      const condition = and(
        onServers(serverId, filter),
        filter.online === undefined ? undefined : (filter.online ? isNotNull : isNull)(source),
        containsWords(characters.searchText, filter.search),
      );
      const rows = await withServer()
        .where(condition)
        .orderBy(isNull(source), characters.searchText, serverId)
        .limit(limit)
        .offset(offset);
      return { rows, total: await orm.$count(characters, condition) };
    },

    async onlineCounts(): Promise<Map<string, number>> {
      const rows = await orm
        .select({ serverId, online: count() })
        .from(characters)
        .where(isNotNull(source))
        .groupBy(serverId);
      return new Map(rows.map((row) => [row.serverId, row.online]));
    },

    async markOnline(onServer: string, online: OnlineCharacter[]): Promise<void> {
      const rows = online.map((character) => ({
        ...rowOf(onServer, character, Date.now()),
        identifiers: spaced(character.identifiers ?? []),
      }));
      for (const batch of upsertBatches(rows, (row) => [row.characterId])) {
        await orm
          .insert(characters)
          .values(batch)
          .onConflictDoUpdate({
            target: [serverId, characterId],
            set: { ...AS_REPORTED, ...fromInsert('source', 'identifiers', 'lastSeenAt') },
          });
      }
    },

    /** A logout can be reported late. Of someone who is online again, presence knows better. */
    async noteLogout(onServer: string, character: ReportedCharacter, at: number): Promise<void> {
      const later = sql`case when ${lastSeenAt} > ${at} then ${lastSeenAt} else ${at} end`;
      await orm
        .insert(characters)
        .values(rowOf(onServer, character, at))
        .onConflictDoUpdate({
          target: [serverId, characterId],
          set: { ...AS_REPORTED, lastSeenAt: later },
          setWhere: isNull(source),
        });
    },

    async markOffline(onServer: string, characterIds: string[]): Promise<void> {
      for (const batch of batches(characterIds)) {
        await goOffline().where(and(eq(serverId, onServer), inArray(characterId, batch)));
      }
    },

    /** On one server, or on all of them. */
    async markAllOffline(onServer?: string): Promise<void> {
      const scope = onServer === undefined ? undefined : eq(serverId, onServer);
      await goOffline().where(and(scope, isNotNull(source)));
    },
  };
}
