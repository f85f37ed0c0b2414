import { useQuery } from '@tanstack/react-query';
import { type Outputs, trpc } from '../api/client';

export type EventVersions = Outputs['events']['all'][number];

/** For notes and warnings beside other things, which have no loading state of their own. */
export function useEvents(): EventVersions[] {
  return useQuery(trpc.events.all.queryOptions()).data ?? [];
}

export const eventHref = (key: string) => `/live-events?${new URLSearchParams({ key })}`;
