import { currentRun, isForServer, type KeyedEvent } from '@hotdrop/core/events';
import type { ServerRow } from '@hotdrop/db';
import type { App } from '../app';
import { storedEvents } from './stored';

const reports = ({ receipt }: ServerRow, { key }: KeyedEvent) =>
  Boolean(receipt?.events?.includes(key));

/**
 * The events that should be running by the clock, and what each of their servers last said. One
 * that was stopped stays listed until its servers have confirmed that, or its time is over.
 */
export async function runningEvents({ db, agents }: Pick<App, 'db' | 'agents'>, now: number) {
  const servers = await db.servers.list();
  return (await storedEvents(db, false)).flatMap((event) => {
    const { key, data } = event;
    const run = currentRun(data, now) ?? currentRun({ ...data, stoppedAt: undefined }, now);
    const isStopped = !currentRun(data, now);
    const ours = servers.filter(({ id }) => isForServer(data, id));
    if (!run || (isStopped && !ours.some((server) => reports(server, event)))) return [];
    return {
      ...run,
      key,
      label: data.label,
      repeats: data.schedule.repeat !== 'never',
      isStopped,
      servers: ours.map((server) => ({
        id: server.id,
        name: server.name,
        simulated: server.simulated,
        isConnected: agents.isConnected(server.id),
        confirmed: reports(server, event) !== isStopped,
      })),
    };
  });
}
