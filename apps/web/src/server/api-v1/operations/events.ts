import { currentRun, runsOf } from '@hotdrop/core/events';
import { DAY_MS } from '@hotdrop/core/time';
import * as z from 'zod';
import { stopEvent } from '../../events/stopping';
import { storedEvents } from '../../events/stored';
import { refInput } from '../../routers/inputs';
import { operation } from '../operation';
import { published } from './releases';
import { rowsOf, time } from './schemas';

const HORIZON_MS = 366 * DAY_MS;

const span = z.object({ start: time, end: time });

const liveEvent = z.object({
  key: z.string(),
  label: z.string(),
  servers: z.array(z.string()).describe('None means all.'),
  running: span.nullable(),
  next: span.nullable().describe('The next run that starts within a year.'),
});

export const EVENT_OPERATIONS = [
  operation({
    id: 'listEvents',
    method: 'GET',
    path: '/events',
    summary: 'List the published live events',
    needs: ['content.view'],
    input: {},
    result: rowsOf(liveEvent),
    async run({ db }) {
      const now = Date.now();
      const ahead = { start: now, end: now + HORIZON_MS };
      const rows = (await storedEvents(db, false)).map(({ key, data }) => ({
        ...data,
        key,
        running: currentRun(data, now) ?? null,
        next: runsOf(data, ahead).find(({ start }) => start > now) ?? null,
      }));
      return { rows };
    },
  }),

  operation({
    id: 'stopEvent',
    method: 'POST',
    path: '/events/{key}/stop',
    summary: 'Stop the run of a live event that is under way',
    needs: ['content.publish'],
    input: { path: refInput.pick({ key: true }) },
    result: published.pick({ release: true }),
    run: (app, actor, { path }) => stopEvent(app, actor, path.key, Date.now()),
  }),
];
