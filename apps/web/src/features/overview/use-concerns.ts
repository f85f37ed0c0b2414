import { can, type Permission } from '@hotdrop/core/access';
import { useQuery } from '@tanstack/react-query';
import { useNow } from '../../ui/time';
import { trpc } from '../api/client';
import { useHealthSummary } from '../health/checks';
import { useMember } from '../session/member';
import {
  alertConcerns,
  backupConcerns,
  CONCERN_TONES,
  type Concern,
  commandConcerns,
  healthConcerns,
  reviewConcerns,
  rewardConcerns,
  webhookConcerns,
} from './concerns';
import { lostStoreConcerns, serverConcerns } from './server-concerns';
import { useRecentReleases } from './summaries';

const CLOCK_MS = 15_000;

type Query<Data> = {
  data: Data | undefined;
  error: { message: string } | null;
  isLoading: boolean;
};

/** What cannot be loaded is a concern too, or the verdict would pass it off as all right. */
function source<Data>(name: string, query: Query<Data>, read: (data: Data) => Concern[]) {
  const { data, error, isLoading } = query;
  const concerns = data === undefined ? [] : read(data);
  if (error) {
    concerns.push({ tone: 'warning', title: `${name} could not be loaded`, detail: error.message });
  }
  return { concerns, isLoading };
}

/** All that needs attention, the gravest first. Nothing is asked that the member may not see. */
export function useConcerns() {
  const member = useMember();
  const given = (permission: Permission) => ({ enabled: can(member, permission) });
  const players = given('players.view');

  const servers = useQuery(trpc.servers.list.queryOptions(undefined, given('servers.view')));
  const losses = useQuery(trpc.recovery.lostStores.queryOptions(undefined, players));
  const commands = useQuery(
    trpc.commands.list.queryOptions({ state: 'needs_checking', limit: 1 }, players),
  );
  const rewards = useQuery(
    trpc.rewards.list.queryOptions({ needsChecking: true, limit: 1 }, players),
  );
  const reviews = useQuery(trpc.reviews.current.queryOptions());
  const alerts = useQuery(trpc.economy.alerts.queryOptions({}, given('economy.view')));
  const webhooks = useQuery(
    trpc.automation.failingWebhooks.queryOptions(undefined, given('automation.manage')),
  );
  const backups = useQuery(trpc.backups.status.queryOptions(undefined, given('settings.manage')));
  const health = useHealthSummary();
  const newest = useRecentReleases().data?.rows[0];
  const now = useNow(CLOCK_MS);

  const sources = [
    source('Lost inventories', losses, (all) =>
      lostStoreConcerns(all, servers.data?.servers ?? []),
    ),
    source('The servers', servers, (list) => {
      const ageMs = newest?.number === list.release ? now - newest.createdAt : 0;
      return serverConcerns(list.servers, { release: list.release, ageMs });
    }),
    source('Alerts', alerts, alertConcerns),
    source('Commands', commands, commandConcerns),
    source('Rewards', rewards, rewardConcerns),
    source('The health checks', health, healthConcerns),
    source('Reviews', reviews, reviewConcerns),
    source('Backups', backups, backupConcerns),
    source('Webhooks', webhooks, webhookConcerns),
  ];
  const all = sources.flatMap(({ concerns }) => concerns);
  return {
    concerns: CONCERN_TONES.flatMap((tone) => all.filter((concern) => concern.tone === tone)),
    isLoading: sources.some(({ isLoading }) => isLoading),
    servers: servers.data,
  };
}
