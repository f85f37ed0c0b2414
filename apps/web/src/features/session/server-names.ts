import { useQuery } from '@tanstack/react-query';
import { trpc } from '../api/client';

/** Every server's name by its id, also of those that the member may not view. */
export function useServerNames(enabled = true): Map<string, string> {
  const { data = [] } = useQuery(trpc.servers.names.queryOptions(undefined, { enabled }));
  return new Map(data.map(({ id, name }) => [id, name]));
}
