import { answerText, type Submission, type SubmissionFilter } from '@hotdrop/core/forms';
import { and, desc, eq, getTableColumns, inArray, lt, max, type SQL } from 'drizzle-orm';
import { servers, submissions } from '../schema';
import {
  batches,
  containsWords,
  type Orm,
  onServers,
  type Page,
  type ServerFilter,
  searchTextOf,
} from './support';

export type SubmissionScope = SubmissionFilter & ServerFilter;
type Received = Submission & { serverId: string; at: number };
export type SubmissionRow = Received & { id: number; serverName: string; simulated: boolean };

function matching(scope: SubmissionScope): SQL | undefined {
  const { form, characterId, search } = scope;
  return and(
    onServers(submissions.serverId, scope),
    form === undefined ? undefined : eq(submissions.form, form),
    characterId === undefined ? undefined : eq(submissions.characterId, characterId),
    containsWords(submissions.searchText, search),
  );
}

function wordsOf({ formLabel, button, characterId, characterName, answers }: Submission): string {
  return searchTextOf(formLabel, button, characterId, characterName, ...answers.map(answerText));
}

export function submissionQueries(orm: Orm) {
  const { searchText: _searchText, ...columns } = getTableColumns(submissions);
  const { id, serverId, form, formLabel, at } = submissions;

  const newestFirst = (condition: SQL | undefined, limit: number) =>
    orm
      .select({ ...columns, serverName: servers.name, simulated: servers.simulated })
      .from(submissions)
      .innerJoin(servers, eq(servers.id, serverId))
      .where(condition)
      .orderBy(desc(id))
      .limit(limit);

  return {
    async add(received: Received[]): Promise<void> {
      for (const batch of batches(received)) {
        const rows = batch.map((each) => ({ ...each, searchText: wordsOf(each) }));
        await orm.insert(submissions).values(rows);
      }
    },

    async list(scope: SubmissionScope, { offset, limit }: Page) {
      const rows = await newestFirst(matching(scope), limit).offset(offset);
      return { rows, total: await orm.$count(submissions, matching(scope)) };
    },

    async olderThan(before: number, scope: SubmissionScope, limit: number) {
      return newestFirst(and(matching(scope), lt(id, before)), limit);
    },

    /** The forms that have any, also deleted ones, under the label of their newest. */
    async forms(scope: ServerFilter) {
      const newest = orm
        .select({ id: max(id) })
        .from(submissions)
        .where(onServers(serverId, scope))
        .groupBy(form);
      return orm
        .select({ key: form, label: formLabel })
        .from(submissions)
        .where(inArray(id, newest))
        .orderBy(formLabel);
    },

    /** Gives where each came from. */
    async remove(ids: number[]) {
      const removed: Array<{ serverId: string; form: string }> = [];
      for (const batch of batches(ids)) {
        const deletion = orm.delete(submissions).where(inArray(id, batch));
        removed.push(...(await deletion.returning({ serverId, form })));
      }
      return removed;
    },

    /** Gives how many went. */
    async removeBefore(time: number, limit: number): Promise<number> {
      const due = orm.select({ id }).from(submissions).where(lt(at, time)).limit(limit);
      return (await orm.delete(submissions).where(inArray(id, due)).returning({ id })).length;
    },
  };
}
