import type { WebhookTopic } from '@hotdrop/core/automation';
import type { JsonObject } from '@hotdrop/core/content';
import { describeDocument } from '@hotdrop/core/kinds';
import type { Notice, Queries, WebhookRow } from '@hotdrop/db';
import type { AgentHub } from '../agents/hub';
import { quietServers } from './quiet-servers';

const ROWS_PER_ROUND = 200;
const CHANGES_NAMED = 8;

type Context = { queries: Queries; agents: AgentHub; webhook: WebhookRow; now: number };

/** Finds a topic's news in the database, so it does not matter which process made them. */
export type Source = {
  /** The cursor that leaves out all that has happened so far. */
  start(queries: Queries): Promise<JsonObject>;
  read(context: Context, cursor: JsonObject): Promise<{ cursor: JsonObject; notices: Notice[] }>;
};

/** For a table whose rows are numbered in the order of their commits. */
function following<Row>(table: {
  last(queries: Queries): Promise<number>;
  after(queries: Queries, position: number): Promise<Row[]>;
  positionOf(row: Row): number;
  noticeOf(row: Row, context: Context): Promise<Notice | undefined>;
}): Source {
  return {
    start: async (queries) => ({ after: await table.last(queries) }),
    async read(context, cursor) {
      let after = Number(cursor.after);
      const notices: Notice[] = [];
      for (const row of await table.after(context.queries, after)) {
        const notice = await table.noticeOf(row, context);
        if (notice) notices.push(notice);
        after = table.positionOf(row);
      }
      return { cursor: { after }, notices };
    },
  };
}

const amount = (value: number) => value.toLocaleString('en');
const labelled = (label: string, text: string | null | undefined) =>
  text ? [`${label}: ${text}`] : [];

const releases = following({
  last: async (queries) => (await queries.releases.head()).release,
  after: (queries, number) => queries.news.releasesAfter(number, ROWS_PER_ROUND),
  positionOf: ({ number }) => number,
  async noticeOf({ number, author, note, restores, changeCount, createdAt }, { queries }) {
    const changes = await queries.news.changesIn(number, CHANGES_NAMED);
    const more = changeCount - changes.length;
    const count = `${amount(changeCount)} ${changeCount === 1 ? 'change' : 'changes'}`;
    const deed = restores === null ? 'published' : `rolled back to release ${restores}, with`;
    const lines = [
      `${author} ${deed} ${count}${note ? `: ${note}` : '.'}`,
      ...changes.map((each) => `• ${describeDocument(each)}${each.isRemoved ? ' (deleted)' : ''}`),
      ...(more > 0 ? [`and ${amount(more)} more`] : []),
    ];
    const path = `/releases?release=${number}`;
    return { title: `Release ${number}`, lines, tone: 'success', path, at: createdAt };
  },
});

const grants = following({
  last: (queries) => queries.news.lastGrant(),
  after: (queries, position) => queries.news.grantsAfter(position, ROWS_PER_ROUND),
  positionOf: ({ position }) => position,
  async noticeOf(grant, { queries, webhook }) {
    const server = await queries.servers.find(grant.serverId);
    if (grant.value < webhook.largeGrantValue || server?.simulated) return undefined;
    const lines = [
      `${grant.giverName}: ${grant.title}`,
      `Worth: ${amount(grant.value)}`,
      ...labelled('Server', server?.name),
      ...labelled('Reason', grant.reason),
      ...labelled('Approved by', grant.approvedBy),
    ];
    return { title: 'A large grant', lines, tone: 'warning', path: '/audit', at: grant.createdAt };
  },
});

const alerts = following({
  last: (queries) => queries.alerts.lastId(),
  after: (queries, id) => queries.alerts.after(id, ROWS_PER_ROUND),
  positionOf: ({ id }) => id,
  async noticeOf({ title, message, serverName, simulated, raisedAt }) {
    if (simulated) return undefined;
    const lines = [title, message, `Server: ${serverName}`];
    return { title: 'An economy alert', lines, tone: 'danger', path: '/economy', at: raisedAt };
  },
});

const reviews = following({
  last: (queries) => queries.news.lastProposal(),
  after: (queries, position) => queries.news.proposalsAfter(position, ROWS_PER_ROUND),
  positionOf: ({ position }) => position,
  async noticeOf({ id, state, proposer, title, note, worth, createdAt }) {
    if (state !== 'waiting') return undefined;
    const lines = [`${proposer.name}: ${title}`, ...labelled('Note', note), worth?.why ?? ''];
    const path = `/reviews?proposal=${id}`;
    return { title: 'Waiting for review', lines, tone: 'info', path, at: createdAt };
  },
});

export const SOURCES: Record<WebhookTopic, Source> = {
  releases,
  grants,
  alerts,
  servers: quietServers,
  reviews,
};
