'use client';

import type { Json } from '@hotdrop/core/content';
import { eventChangeSchema } from '@hotdrop/core/events';
import { queryClient, trpc } from '../api/client';
import { formatTime, summariseChange } from './wording';

/** The sidebar keeps the list of servers loaded. */
function serverName(id: Json): string {
  const { servers } = queryClient.getQueryData(trpc.servers.list.queryKey()) ?? {};
  return servers?.find((server) => server.id === id)?.name ?? String(id);
}

function changeLine(change: Json): string {
  const { data } = eventChangeSchema.safeParse(change);
  return data ? summariseChange(data, undefined, Infinity) : 'A change that is not filled in';
}

export function eventDiffLines(path: string[], value: Json | undefined): string[] | undefined {
  const field = path.join('.');
  if (field === 'changes' && Array.isArray(value)) return value.map(changeLine);
  if (field === 'servers' && Array.isArray(value)) {
    return value.length > 0 ? value.map(serverName) : ['All servers'];
  }
  if (field === 'stoppedAt' && typeof value === 'number') return [formatTime(value)];
  const isMoment = field === 'schedule.start' || field === 'schedule.end';
  return isMoment && typeof value === 'string' ? [value.replace('T', ' ')] : undefined;
}
