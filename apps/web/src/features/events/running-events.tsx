'use client';

import { LIVE_EVENT } from '@hotdrop/core/events';
import { useQuery } from '@tanstack/react-query';
import { Square } from 'lucide-react';
import { StateBadge, type StateLook } from '../../ui/badge';
import { Button } from '../../ui/button';
import { Link } from '../../ui/leave-guard';
import { Notice } from '../../ui/notice';
import { Card } from '../../ui/page';
import { useDialog } from '../../ui/use-dialog';
import { api, type Outputs, trpc } from '../api/client';
import { ConfirmDialog } from '../forms/form-dialog';
import { trackRelease } from '../releases/release-toast';
import { serverLabel } from '../servers/server';
import { useForbiddenOn } from '../session/member';
import { eventHref, useEvents } from './use-events';
import { formatTime } from './wording';

type Running = Outputs['events']['running'][number];

/** Nothing announces a start while every server is offline. */
const REFRESH_MS = 15_000;

function serverLook(server: Running['servers'][number], isStopped: boolean): StateLook {
  const { confirmed, isConnected } = server;
  const name = serverLabel(server);
  if (confirmed && isStopped) return { label: `${name}: stopped`, tone: 'neutral' };
  if (!isConnected) return { label: `${name}: offline, not confirmed`, tone: 'warning' };
  if (confirmed) return { label: `${name}: running`, tone: 'success' };
  return { label: `${name}: ${isStopped ? 'stopping' : 'starting'}`, tone: 'info' };
}

function StopDialog({ event, onClose }: { event: Running; onClose(): void }) {
  async function stop() {
    const { release } = await api.events.stop.mutate({ key: event.key });
    if (release !== null) trackRelease(release);
  }
  return (
    <ConfirmDialog
      title={`Stop “${event.label}”?`}
      action="Stop"
      onConfirm={stop}
      onClose={onClose}
    >
      <p className="text-muted">
        Its changes end at once, and players keep what they got. A server that is offline goes on
        until it connects, or until {formatTime(event.end)}.
        {event.repeats && ' Later repeats still start.'}
      </p>
    </ConfirmDialog>
  );
}

function RunningEvent({ event, onStop }: { event: Running; onStop(): void }) {
  const { key, label, end, isStopped, servers } = event;
  const published = useEvents().find((each) => each.key === key)?.published ?? null;
  const forbidden = useForbiddenOn({ kind: LIVE_EVENT, versions: [published] }, 'content.publish');
  return (
    <li className="flex items-center gap-3 px-4 py-2.5">
      <div className="grid min-w-0 flex-1 grid-cols-1 gap-1">
        <p className="wrap-anywhere">
          <Link href={eventHref(key)} className="mr-2 font-medium hover:underline">
            {label}
          </Link>
          <span className="text-muted">{isStopped ? 'stopped' : `until ${formatTime(end)}`}</span>
        </p>
        <p className="flex flex-wrap gap-1 overflow-hidden text-muted text-xs">
          {servers.length === 0 && 'There is no server for it to run on.'}
          {servers.map((server) => (
            <StateBadge key={server.id} {...serverLook(server, isStopped)} />
          ))}
        </p>
      </div>
      {!isStopped && (
        <Button icon={Square} forbidden={forbidden} onClick={onStop}>
          Stop
        </Button>
      )}
    </li>
  );
}

/** A card of the events that are under way. It takes no room while there are none. */
export function RunningEvents() {
  const [dialog, openDialog] = useDialog();
  const { data: events = [], error } = useQuery(
    trpc.events.running.queryOptions(undefined, { refetchInterval: REFRESH_MS }),
  );
  const askToStop = (event: Running) =>
    openDialog((onClose) => <StopDialog event={event} onClose={onClose} />);

  return (
    <>
      {error && <Notice tone="warning">Running events could not be loaded. {error.message}</Notice>}
      {events.length > 0 && (
        <Card title="Running now">
          <ul aria-label="Running events" className="divide-y">
            {events.map((event) => (
              <RunningEvent key={event.key} event={event} onStop={() => askToStop(event)} />
            ))}
          </ul>
        </Card>
      )}
      {dialog}
    </>
  );
}
