import { Lock, Search } from 'lucide-react';
import { usePathname } from 'next/navigation';
import { Badge, StateBadge } from '../../ui/badge';
import { Button } from '../../ui/button';
import { cn } from '../../ui/cn';
import { Kbd } from '../../ui/code';
import { formatCount } from '../../ui/format';
import { Link } from '../../ui/leave-guard';
import { Logo } from '../../ui/logo';
import { useContentOverview } from '../content/use-content-overview';
import { ReviewCount } from '../review/review-count';
import { appliedRelease, serverHref, serverLook, useServers } from '../servers/server';
import { UrgentBadge } from '../servers/urgent-steps';
import { useForbidden } from '../session/member';
import { AccountMenu } from './account-menu';
import { type Destination, SECTIONS } from './destinations';

const ITEM_CLASS =
  'flex h-7 short:h-6 w-full items-center justify-start gap-2.5 rounded-lg px-2 font-medium text-muted';

function DraftCount() {
  const drafts = useContentOverview()?.drafts;
  return drafts ? <Badge tone="accent">{formatCount(drafts, 'draft')}</Badge> : null;
}

function NavigationItem({ href, label, icon: Icon, permission, tabs = [] }: Destination) {
  const path = usePathname();
  const isCurrent = [href, ...tabs.map((tab) => tab.href)].some(
    (each) => path === each || path.startsWith(`${each}/`),
  );
  const forbidden = useForbidden(permission);
  if (forbidden) {
    return (
      <Button variant="ghost" icon={Icon} forbidden={forbidden} className={ITEM_CLASS}>
        {label}
        <Lock className="ml-auto size-3" />
      </Button>
    );
  }
  return (
    <Link
      href={href}
      aria-current={isCurrent ? 'page' : undefined}
      className={cn(
        ITEM_CLASS,
        'transition-colors hover:text-ink aria-[current]:bg-line/70 aria-[current]:text-ink',
      )}
    >
      <Icon />
      <span className="flex-1">{label}</span>
      {href === '/publish' && <DraftCount />}
      {href === '/publish' && <ReviewCount />}
    </Link>
  );
}

function ServerStatus() {
  const servers = useServers().data?.servers ?? [];
  if (servers.length === 0) return null;
  return (
    <ul
      aria-label="Server status"
      // It gives way, down to one server, before the navigation has to scroll.
      className="mx-3 max-h-[22dvh] min-h-15 shrink-[1000] divide-y overflow-y-auto rounded-xl border bg-surface shadow-xs"
    >
      {servers.map((server) => (
        <li key={server.id}>
          <Link
            href={serverHref(server)}
            className="block px-3 py-2 short:py-1.5 -outline-offset-2 hover:bg-subtle/50"
          >
            <span className="flex items-center justify-between gap-2">
              <span className="truncate font-medium">{server.name}</span>
              <span className="shrink-0 text-muted text-xs">
                {server.receipt && appliedRelease(server)}
              </span>
            </span>
            <span className="mt-1 flex flex-wrap gap-1">
              <StateBadge {...serverLook(server)} />
              <UrgentBadge server={server} />
              {server.simulated && <Badge tone="accent">Simulated</Badge>}
              {server.mode === 'preview' && <Badge>Preview</Badge>}
            </span>
          </Link>
        </li>
      ))}
    </ul>
  );
}

export function Sidebar({ onSearch }: { onSearch(): void }) {
  return (
    <>
      <div className="flex items-center justify-between gap-2 px-3 pt-3 short:pt-2 pb-2 short:pb-1">
        <div className="flex items-center gap-2.5 px-1 font-semibold text-[15px] tracking-tight">
          <Logo />
          Hotdrop
        </div>
        <Button
          icon={Search}
          size="small"
          className="border-line font-normal text-muted"
          onClick={onSearch}
        >
          <span className="sr-only">Search</span>
          <Kbd>Ctrl K</Kbd>
        </Button>
      </div>
      <nav aria-label="Main" className="min-h-0 grow overflow-y-auto px-3 py-1">
        {SECTIONS.map(({ title = '', destinations }) => (
          <div key={title} className="mb-3 short:mb-1 last:mb-0">
            {title && <p className="px-2 pb-1 short:pb-0 text-muted text-xs">{title}</p>}
            {destinations.map((destination) => (
              <NavigationItem key={destination.href} {...destination} />
            ))}
          </div>
        ))}
      </nav>
      <ServerStatus />
      <AccountMenu />
    </>
  );
}
