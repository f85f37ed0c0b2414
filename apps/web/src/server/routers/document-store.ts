import { storeQuerySchema } from '@hotdrop/core/protocol';
import { listCollections, queryCollection } from '../document-store/browsing';
import { router, serverProcedure } from '../trpc/procedures';

const view = serverProcedure('store.view');

export const documentStoreRouter = router({
  collections: view.query(({ ctx, input }) => listCollections(ctx.app, ctx.member, input.serverId)),

  query: view
    .input(storeQuerySchema)
    .query(({ ctx, input }) => queryCollection(ctx.app, ctx.member, input)),
});
