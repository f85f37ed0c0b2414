import { backupScheduleSchema } from '@hotdrop/core/backups';
import { readGaps } from '../backups/gaps';
import { decideHeld } from '../backups/held-commands';
import { narrowedProcedure, procedure, router } from '../trpc/procedures';

const manage = procedure('settings.manage');

export const backupsRouter = router({
  get: manage.query(({ ctx }) => ctx.app.backups.describe()),
  status: manage.query(({ ctx }) => ctx.app.backups.status()),
  make: manage.mutation(({ ctx }) => ctx.app.backups.makeNow(ctx.member)),

  setSchedule: manage
    .input(backupScheduleSchema)
    .mutation(({ ctx, input }) => ctx.app.backups.setSchedule(ctx.member, input)),

  sendHeld: manage.mutation(({ ctx }) => decideHeld(ctx.app, ctx.member, 'waiting')),
  cancelHeld: manage.mutation(({ ctx }) => decideHeld(ctx.app, ctx.member, 'cancelled')),

  gaps: narrowedProcedure('players.view').query(async ({ ctx }) => {
    const [servers, gaps] = [
      await ctx.app.db.servers.list(ctx.servers),
      await readGaps(ctx.app.db),
    ];
    return servers.flatMap(({ id, name }) =>
      gaps.filter(({ serverId }) => serverId === id).map((gap) => ({ ...gap, serverName: name })),
    );
  }),
});
