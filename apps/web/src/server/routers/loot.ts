import * as z from 'zod';
import { realDrops } from '../loot/real-drops';
import { procedure, router } from '../trpc/procedures';
import { idInput, refInput } from './inputs';

export const lootRouter = router({
  realDrops: procedure('content.view')
    .input(z.object({ key: refInput.shape.key, serverId: idInput.optional() }))
    .query(({ ctx, input }) => realDrops(ctx.app.db, input.key, input.serverId)),
});
