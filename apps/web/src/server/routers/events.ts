import { liveEventSchema } from '@hotdrop/core/events';
import { DAY_MS } from '@hotdrop/core/time';
import * as z from 'zod';
import { calendarOf, contentAt, rehearseEvent } from '../events/looking-ahead';
import { runningEvents } from '../events/running';
import { stopEvent } from '../events/stopping';
import { eventVersions } from '../events/stored';
import { procedure, router } from '../trpc/procedures';
import { idInput, refInput } from './inputs';

const MOST_DAYS = 100;

const view = procedure('content.view');
const time = z.int().min(0).max(1e14);
const viewpoint = z.object({ drafts: z.boolean().default(false), serverId: idInput.optional() });
const keyInput = refInput.pick({ key: true });

const rangeInput = viewpoint
  .extend({ start: time, end: time })
  .refine(
    ({ start, end }) => end - start <= MOST_DAYS * DAY_MS,
    `Ask for at most ${MOST_DAYS} days`,
  );

export const eventsRouter = router({
  all: view.query(({ ctx }) => eventVersions(ctx.app.db)),

  running: view.query(({ ctx }) => runningEvents(ctx.app, Date.now())),

  calendar: view.input(rangeInput).query(({ ctx, input }) => calendarOf(ctx.app.db, input, input)),

  contentAt: view
    .input(viewpoint.extend({ at: time }))
    .query(({ ctx, input }) => contentAt(ctx.app.db, ctx.member, input.at, input)),

  rehearse: view
    .input(keyInput.extend({ data: liveEventSchema }))
    .query(({ ctx, input }) => rehearseEvent(ctx.app.db, input, Date.now())),

  stop: procedure('content.publish')
    .input(keyInput)
    .mutation(({ ctx, input }) => stopEvent(ctx.app, ctx.member, input.key, Date.now())),
});
