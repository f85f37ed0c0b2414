import type { NewAlert, Queries } from '@hotdrop/db';
import { type Actor, requirePermission } from '../auth/actor';
import type { Chore } from '../chores/chore';
import { UserError } from '../errors';
import type { Services } from '../services';
import { findDuplicates } from './duplicates';
import { findRises } from './rises';

async function raise({ db, changes }: Services, find: (queries: Queries) => Promise<NewAlert[]>) {
  const isNews = await db.transaction(async (queries) => {
    const raised: boolean[] = [];
    for (const alert of await find(queries)) raised.push(await queries.alerts.raise(alert));
    return raised.includes(true);
  });
  if (isNews) changes.announce('alerts');
}

export const watchForRises: Chore = {
  name: 'look for sudden rises',
  everyMs: 120_000,
  run: (app, now) => raise(app, (queries) => findRises(queries, now)),
};

export const watchForDuplicates: Chore = {
  name: 'look for serials that exist twice',
  everyMs: 35_000,
  run: (app, now) =>
    raise(app, (queries) => findDuplicates(queries, (id) => app.agents.isConnected(id), now)),
};

/** A colleague may have been quicker, which is no fault. */
export async function dismissAlert({ db, changes }: Services, actor: Actor, id: number) {
  await db.transaction(async ({ alerts, audit }) => {
    const alert = await alerts.find(id);
    if (!alert) throw new UserError('not_found', 'There is no such alert.');
    const { serverId, serverName: server, title, message } = alert;
    requirePermission(actor, 'economy.manage', { serverId });
    if (!(await alerts.dismiss(id, actor.name, Date.now()))) return;
    await audit.record(actor, [
      {
        action: 'alert.dismiss',
        targetKind: 'alert',
        targetKey: title,
        before: { server, message },
      },
    ]);
  });
  changes.announce('alerts', 'audit');
}
