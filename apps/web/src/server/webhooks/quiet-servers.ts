import type { Notice, ServerRow } from '@hotdrop/db';
import * as z from 'zod';
import type { Source } from './sources';

/** Longer than a scheduled restart takes. */
const QUIET_AFTER_MS = 5 * 60_000;

/** By server, while it is not connected. */
const absencesSchema = z.record(z.string(), z.object({ since: z.number(), isTold: z.boolean() }));

const minutesOf = (ms: number) => `${Math.round(ms / 60_000)} minutes`;

function noticeOf({ id, name }: ServerRow, isBack: boolean, awayMs: number, at: number): Notice {
  const path = `/servers/details?id=${id}`;
  if (isBack) {
    const lines = [`"${name}" is connected again, after ${minutesOf(awayMs)}.`];
    return { title: 'A server is back', lines, tone: 'success', path, at };
  }
  const lines = [
    `"${name}" has not been connected for ${minutesOf(awayMs)}.`,
    'If it is running, it has the content that it had. Releases and grants wait for it.',
  ];
  return { title: 'A server has gone quiet', lines, tone: 'danger', path, at };
}

/** Counts from when it missed a server, so the dashboard's own downtime alarms nobody. */
export const quietServers: Source = {
  start: async () => ({}),

  async read({ queries, agents, now }, cursor) {
    const before = absencesSchema.parse(cursor);
    const absences: typeof before = {};
    const notices: Notice[] = [];
    for (const server of await queries.servers.list()) {
      if (server.simulated || server.lastSeenAt === null) continue;
      const { since = now, isTold = false } = before[server.id] ?? {};
      const isConnected = agents.isConnected(server.id);
      const isQuiet = !isConnected && now - since >= QUIET_AFTER_MS;
      if (isQuiet !== isTold) notices.push(noticeOf(server, isConnected, now - since, now));
      if (!isConnected) absences[server.id] = { since, isTold: isQuiet };
    }
    return { cursor: absences, notices };
  },
};
