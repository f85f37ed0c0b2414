import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { StateBadge } from '../../ui/badge';
import { buttonClass } from '../../ui/button';
import { formatCount } from '../../ui/format';
import { Link } from '../../ui/leave-guard';
import { Card } from '../../ui/page';
import { Loaded } from '../../ui/states';
import { TimeAgo } from '../../ui/time';
import { trpc } from '../api/client';
import { describeRelease, releaseHref } from '../releases/release';
import { appliedRelease, serverHref, serverLook, useServers } from '../servers/server';
import { ServerName } from '../servers/server-name';

type Row = {
  id: string | number;
  href: string;
  title: ReactNode;
  detail: string;
  aside: ReactNode;
};

function Rows({ rows, empty }: { rows: Row[]; empty: string }) {
  if (rows.length === 0) return <p className="p-6 text-center text-muted">{empty}</p>;
  return (
    <ul className="divide-y">
      {rows.map(({ id, href, title, detail, aside }) => (
        <li key={id}>
          <Link
            href={href}
            className="flex items-center gap-3 px-4 py-2.5 -outline-offset-2 hover:bg-subtle/50"
          >
            <span className="min-w-0 flex-1">
              <span className="block font-medium">{title}</span>
              <span className="block truncate text-muted text-xs">{detail}</span>
            </span>
            <span className="text-muted text-xs">{aside}</span>
          </Link>
        </li>
      ))}
    </ul>
  );
}

export function SeeAll({ href }: { href: string }) {
  return (
    <Link href={href} className={buttonClass({ variant: 'ghost', size: 'small' })}>
      See all
    </Link>
  );
}

export function ServerSummary() {
  return (
    <Card title="Servers" action={<SeeAll href="/servers" />}>
      <Loaded query={useServers()}>
        {({ servers }) => (
          <Rows
            empty="No servers yet."
            rows={servers.map((server) => ({
              id: server.id,
              href: serverHref(server),
              title: <ServerName {...server} />,
              detail: `${appliedRelease(server)} · ${formatCount(server.playersOnline, 'player')}`,
              aside: <StateBadge {...serverLook(server)} />,
            }))}
          />
        )}
      </Loaded>
    </Card>
  );
}

export const useRecentReleases = () => useQuery(trpc.releases.list.queryOptions({ limit: 4 }));

export function RecentReleases() {
  return (
    <Card title="Recent releases" action={<SeeAll href="/releases" />}>
      <Loaded query={useRecentReleases()}>
        {({ rows }) => (
          <Rows
            empty="Nothing has been published yet."
            rows={rows.map((release) => ({
              id: release.number,
              href: releaseHref(release.number),
              title: `Release ${release.number}`,
              detail: `${describeRelease(release)} · ${release.author}`,
              aside: <TimeAgo at={release.createdAt} />,
            }))}
          />
        )}
      </Loaded>
    </Card>
  );
}
