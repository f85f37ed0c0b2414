import type { Permission } from '@hotdrop/core/access';
import {
  BROWSER_NAMESPACE,
  type BrowserEvents,
  type DashboardEvents,
  LIVE_TOPICS,
  type LiveTopic,
} from '@hotdrop/core/protocol';
import type { QueryFilters } from '@tanstack/react-query';
import { useEffect, useState } from 'react';
import { io, type Socket } from 'socket.io-client';
import { queryClient, trpc } from './client';
import { sharePresence } from './presence';

const RETRY_MS = 2000;
/** A topic that keeps changing, as during a large spawn, gets a few quick refreshes and then this pace. */
const PACE = { burst: 4, everyMs: 750 };

const QUERIES_BY_TOPIC: Record<LiveTopic, Array<{ pathFilter(): QueryFilters }>> = {
  content: [
    trpc.content,
    trpc.releases,
    trpc.reviews,
    trpc.starter,
    trpc.health.summary,
    trpc.scriptItems,
    trpc.servers,
    trpc.players.get,
    trpc.inventories.get,
    trpc.map.placements,
    trpc.loot,
    trpc.events,
  ],
  scriptItems: [trpc.scriptItems, trpc.players.get, trpc.inventories.get],
  reviews: [trpc.reviews, trpc.events.contentAt, trpc.releases.drafts],
  servers: [trpc.servers, trpc.events.running],
  players: [trpc.players, trpc.inventories.get, trpc.inventories.list],
  inventories: [trpc.players.get, trpc.inventories],
  recoveries: [
    trpc.recovery.impact,
    trpc.recovery.purges,
    trpc.recovery.lostStores,
    trpc.recovery.lostStore,
  ],
  commands: [trpc.commands, trpc.spawns, trpc.economy.reversal],
  world: [trpc.map.background, trpc.map.gangLocations, trpc.map.marks, trpc.map.packs],
  rewards: [trpc.rewards],
  submissions: [trpc.submissions],
  unmatched: [trpc.voice],
  health: [trpc.health.summary, trpc.health.findings],
  tallies: [trpc.loot],
  alerts: [trpc.economy.alerts],
  automation: [trpc.automation],
  speech: [trpc.speech],
  backups: [trpc.backups],
  audit: [trpc.audit],
  team: [trpc.reviews, trpc.team, trpc.invitations.list, trpc.signIn, trpc.account],
};

const TOPICS = Object.keys(LIVE_TOPICS) as LiveTopic[];
const stale = new Set<LiveTopic>();
const refreshing = new Set<LiveTopic>();
const turns = new Map<LiveTopic, number>();

async function awaitTurn(topic: LiveTopic): Promise<void> {
  const now = performance.now();
  const earliest = now - PACE.burst * PACE.everyMs;
  const turn = Math.max(turns.get(topic) ?? earliest, earliest) + PACE.everyMs;
  turns.set(topic, turn);
  if (turn > now) await new Promise((resolve) => setTimeout(resolve, turn - now));
}

/** One refresh per topic at a time: a busy server announces faster than a slow link answers. */
async function refresh(topic: LiveTopic): Promise<void> {
  stale.add(topic);
  if (refreshing.has(topic)) return;
  refreshing.add(topic);
  while (stale.has(topic)) {
    await awaitTurn(topic);
    stale.delete(topic);
    await Promise.all(QUERIES_BY_TOPIC[topic].map((queries) => refetch(queries.pathFilter())));
  }
  refreshing.delete(topic);
}

async function refetch(filter: QueryFilters): Promise<void> {
  // A first load that is under way may have read the old state, and would not be repeated.
  await queryClient.cancelQueries(filter);
  await queryClient.invalidateQueries(filter);
}

/** Keeps every query current. Returns whether the connection has been lost. */
export function useLiveUpdates(permissions: readonly Permission[]): boolean {
  const [isLost, setLost] = useState(false);

  useEffect(() => {
    const socket: Socket<DashboardEvents, BrowserEvents> = io(BROWSER_NAMESPACE, {
      transports: ['websocket'],
      reconnectionDelayMax: RETRY_MS,
      forceNew: true,
    });
    let retry: ReturnType<typeof setTimeout> | undefined;

    // The server cuts or refuses a socket whose sign-in ended or whose role changed.
    function recoverIfRefused() {
      if (socket.active) return;
      void queryClient.invalidateQueries(trpc.session.pathFilter());
      retry = setTimeout(() => socket.connect(), RETRY_MS);
    }

    socket.on('connect', () => {
      setLost(false);
      for (const topic of TOPICS.filter((each) => permissions.includes(LIVE_TOPICS[each]))) {
        socket.emit('follow', topic, () => void refresh(topic));
      }
    });
    sharePresence(socket);
    socket.on('changed', refresh);
    socket.on('disconnect', recoverIfRefused);
    socket.on('connect_error', () => {
      setLost(socket.active);
      recoverIfRefused();
    });

    return () => {
      clearTimeout(retry);
      socket.off().disconnect();
    };
  }, [permissions]);

  return isLost;
}
