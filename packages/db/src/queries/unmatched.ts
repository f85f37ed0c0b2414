import { and, desc, eq, lt, ne, notInArray, type SQL, sql } from 'drizzle-orm';
import { unmatchedSentences } from '../schema';
import type { Orm } from './support';

export function unmatchedQueries(orm: Orm) {
  const { document, sentence, count, lastDay } = unmatchedSentences;
  const mostSaid = [desc(count), desc(lastDay), sentence];

  async function removeWhere(condition?: SQL): Promise<number> {
    return (await orm.delete(unmatchedSentences).where(condition).returning({ count })).length;
  }

  return {
    /** Counts it. Beyond `most`, it takes the place of the one that was said least. */
    async add(key: string, said: string, day: number, most: number): Promise<void> {
      await orm
        .insert(unmatchedSentences)
        .values({ document: key, sentence: said, count: 1, lastDay: day })
        .onConflictDoUpdate({
          target: [document, sentence],
          set: { count: sql`${count} + 1`, lastDay: day },
        });
      const others = and(eq(document, key), ne(sentence, said));
      const kept = orm
        .select({ sentence })
        .from(unmatchedSentences)
        .where(others)
        .orderBy(...mostSaid)
        .limit(most - 1);
      await removeWhere(and(others, notInArray(sentence, kept)));
    },

    async list(key: string) {
      return orm
        .select({ sentence, count })
        .from(unmatchedSentences)
        .where(eq(document, key))
        .orderBy(...mostSaid);
    },

    /** Without `said`, all of the document's. Gives how many went, as do the next two. */
    remove: (key: string, said?: string) =>
      removeWhere(and(eq(document, key), said === undefined ? undefined : eq(sentence, said))),

    removeAll: () => removeWhere(),

    removeBefore: (day: number) => removeWhere(lt(lastDay, day)),
  };
}
