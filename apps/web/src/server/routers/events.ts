import { DAY_MS, LIVE_EVENT, liveEventSchema } from '@hotdrop/core/events';
import * as z from 'zod';
import { type Actor, can, requirePermission } from '../auth/actor';
import { calendarOf, contentAt, rehearseEvent } from '../events/looking-ahead';
import { runningEvents } from '../events/running';
import { stopEvent } from '../events/stopping';
import { eventVersions } from '../events/stored';
import { procedure, router } from '../trpc/procedures';
import { idInput, refInput } from './inputs';

const MOST_DAYS = 100;

const view = procedure('content.view').use(({ ctx, next }) => {
  requirePermission(ctx.member, 'content.view', { kind: LIVE_EVENT });
  return next();
});
const seesEvents = (actor: Actor) => can(actor, 'content.view', { kind: LIVE_EVENT });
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
  // These two are asked on other pages too, so a role without events gets none, not an error.
  all: procedure('content.view').query(({ ctx }) =>
    seesEvents(ctx.member) ? eventVersions(ctx.app.db) : [],
  ),

  running: procedure('content.view').query(({ ctx }) =>
    seesEvents(ctx.member) ? runningEvents(ctx.app, Date.now()) : [],
  ),

  calendar: view.input(rangeInput).query(({ ctx, input }) => calendarOf(ctx.app.db, input, input)),

  contentAt: view
    .input(viewpoint.extend({ at: time }))
    .query(({ ctx, input }) => contentAt(ctx.app.db, ctx.member, input.at, input)),

  rehearse: view
    .input(keyInput.extend({ data: liveEventSchema }))
    .query(({ ctx, input }) => rehearseEvent(ctx.app.db, ctx.member, input, Date.now())),

  stop: procedure('content.publish')
    .input(keyInput)
    .mutation(({ ctx, input }) => stopEvent(ctx.app, ctx.member, input.key, Date.now())),
});
