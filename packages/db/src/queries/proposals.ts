import type { DocumentRef } from '@hotdrop/core/content';
import { and, desc, eq, inArray, isNull, lte, notInArray, or, sql } from 'drizzle-orm';
import { proposalChanges, proposals } from '../schema';
import { batches, matchingRefs, type Orm, type Page } from './support';

export type ProposalRow = typeof proposals.$inferSelect;
export type ProposalState = ProposalRow['state'];
export type ProposalChange = Omit<typeof proposalChanges.$inferSelect, 'proposalId'>;

type NewProposal = Omit<typeof proposals.$inferInsert, 'createdAt'>;

const OPEN: ProposalState[] = ['waiting', 'scheduled'];

export function proposalQueries(orm: Orm) {
  const { id, state, dueAt, position, needsAttention } = proposals;
  const { proposalId, kind, key, version, publishedIn, before, after } = proposalChanges;
  const isOpen = inArray(state, OPEN);
  const openOnes = orm.select().from(proposals).where(isOpen).orderBy(position).prepare();
  const changesOf = (proposal: string) =>
    orm
      .select({ kind, key, version, publishedIn, before, after })
      .from(proposalChanges)
      .where(eq(proposalId, proposal))
      .orderBy(kind, key);

  return {
    async add(proposal: NewProposal, changes: ProposalChange[] = []): Promise<void> {
      await orm.insert(proposals).values({ ...proposal, createdAt: Date.now() });
      for (const batch of batches(changes)) {
        const rows = batch.map((change) => ({ ...change, proposalId: proposal.id }));
        await orm.insert(proposalChanges).values(rows);
      }
    },

    async find(proposal: string): Promise<ProposalRow | undefined> {
      const [row] = await orm.select().from(proposals).where(eq(id, proposal));
      return row;
    },

    /** Returns false if it was not in the state `from`, so of two who try, one wins. */
    async move(proposal: string, from: ProposalState, to: Partial<ProposalRow>): Promise<boolean> {
      const moved = await orm
        .update(proposals)
        .set(to)
        .where(and(eq(id, proposal), eq(state, from)))
        .returning({ id });
      return moved.length > 0;
    },

    /** Oldest first. */
    open: (): Promise<ProposalRow[]> => openOnes.all(),

    async needingAttention(): Promise<ProposalRow[]> {
      return orm.select().from(proposals).where(eq(needsAttention, true)).orderBy(desc(position));
    },

    /** In the order in which they are to go out. */
    async due(now: number): Promise<ProposalRow[]> {
      const hasCome = or(isNull(dueAt), lte(dueAt, now));
      const rows = await orm
        .select()
        .from(proposals)
        .where(and(eq(state, 'scheduled'), hasCome))
        .orderBy(position);
      return rows.sort((a, b) => (a.dueAt ?? now) - (b.dueAt ?? now));
    },

    /** Releases, and the grants on these servers or on all. */
    async settled({ offset, limit }: Page, servers?: readonly string[]) {
      const serverId = sql`${proposals.subject} -> 'request' ->> 'serverId'`;
      const isWithin = servers && or(isNull(serverId), inArray(serverId, [...servers]));
      const condition = and(notInArray(state, OPEN), isWithin);
      const rows = await orm
        .select()
        .from(proposals)
        .where(condition)
        .orderBy(sql`${proposals.settledAt} desc nulls last`, desc(position))
        .limit(limit)
        .offset(offset);
      return { rows, total: await orm.$count(proposals, condition) };
    },

    async changes(proposal: string, page?: Page): Promise<ProposalChange[]> {
      const all = changesOf(proposal);
      return page ? all.limit(page.limit).offset(page.offset) : all;
    },

    /** Where these documents are part of an open proposal. */
    async holding(refs: readonly DocumentRef[]) {
      const open = new Map((await openOnes.all()).map((row) => [row.id, row]));
      const found = [];
      for (const proposalIds of batches([...open.keys()])) {
        for (const condition of matchingRefs(kind, key, refs)) {
          const rows = await orm
            .select({ proposalId, kind, key, version, publishedIn })
            .from(proposalChanges)
            .where(and(inArray(proposalId, proposalIds), condition));
          found.push(...rows);
        }
      }
      return found.flatMap(({ proposalId: holder, ...held }) => {
        const proposal = open.get(holder);
        return proposal ? [{ ...held, proposal }] : [];
      });
    },
  };
}
