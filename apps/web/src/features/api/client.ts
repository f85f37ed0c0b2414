import { QueryCache, QueryClient } from '@tanstack/react-query';
import { createTRPCClient, httpLink, splitLink } from '@trpc/client';
import type { inferRouterInputs, inferRouterOutputs } from '@trpc/server';
import { createTRPCOptionsProxy } from '@trpc/tanstack-react-query';
import type { AppRouter } from '../../server/api';
import { errorData } from './errors';
import { fetchWithin } from './fetch-within';

export type Inputs = inferRouterInputs<AppRouter>;
export type Outputs = inferRouterOutputs<AppRouter>;

const QUERY_DEADLINE_MS = 30_000;
const MUTATION_DEADLINE_MS = 180_000;

export const queryClient: QueryClient = new QueryClient({
  queryCache: new QueryCache({ onError: noticeSignOut }),
  defaultOptions: {
    queries: {
      // The dashboard is often on this machine, and so within reach of a browser that is offline.
      networkMode: 'always',
      // An answer will be the same next time; only a request that got none is worth repeating.
      retry: (failures, error) => failures < 1 && !errorData(error),
      // Live updates say when something is stale.
      refetchOnWindowFocus: false,
    },
    mutations: { networkMode: 'always' },
  },
});

function noticeSignOut(error: unknown) {
  if (errorData(error)?.code !== 'UNAUTHORIZED') return;
  void queryClient.invalidateQueries(trpc.session.pathFilter());
}

/** What is on show follows a change at once, even while the live connection is down. */
const fetchThenRefresh: typeof fetch = (url, options) =>
  fetchWithin(MUTATION_DEADLINE_MS)(url, options).finally(() => {
    void queryClient.invalidateQueries();
  });

const queryLink = (deadlineMs: number) =>
  httpLink<AppRouter>({ url: '/trpc', methodOverride: 'POST', fetch: fetchWithin(deadlineMs) });

/** For calls. Every request is a POST, since a list of drafts does not fit in an address. */
export const api = createTRPCClient<AppRouter>({
  links: [
    splitLink({
      condition: ({ type }) => type === 'mutation',
      true: httpLink({ url: '/trpc', fetch: fetchThenRefresh }),
      false: splitLink({
        // It waits for a job, as an import does.
        condition: ({ path }) => path === 'health.preview',
        true: queryLink(MUTATION_DEADLINE_MS),
        false: queryLink(QUERY_DEADLINE_MS),
      }),
    }),
  ],
});

/** For React Query's options and keys. */
export const trpc = createTRPCOptionsProxy<AppRouter>({ client: api, queryClient });

export const PAGING = {
  getNextPageParam: (page: { nextCursor: number | null }) => page.nextCursor,
};

/** Paging for a list with filters: the last rows stay on show while the next ones load. */
export const FILTERED_PAGING = {
  ...PAGING,
  placeholderData: <Data>(previous: Data) => previous,
};
