import { askServer } from '../servers/asking';
import { requireServer } from '../servers/servers';
import { router, serverProcedure } from '../trpc/procedures';

/** Apart from `servers`, whose queries are repeated whenever any server reports something. */
export const scriptsRouter = router({
  registrations: serverProcedure('servers.view').query(async ({ ctx: { app }, input }) =>
    askServer(app.agents, await requireServer(app.db, input.serverId), 'registrations', {}),
  ),
});
