import type { ScriptRegistration } from '@hotdrop/core/protocol';
import { useQuery } from '@tanstack/react-query';
import { Blocks, ChevronRight, RotateCw, Unplug } from 'lucide-react';
import { Badge, type StateLook } from '../../ui/badge';
import { Button } from '../../ui/button';
import { Code } from '../../ui/code';
import { formatCount } from '../../ui/format';
import { Card } from '../../ui/page';
import { EmptyState, ErrorState, LoadingState } from '../../ui/states';
import { type Outputs, trpc } from '../api/client';
import { type ServerDetails, whyUnreachable } from './server';

const KINDS: Array<{ kind: ScriptRegistration['kind']; title: string; noun: string }> = [
  { kind: 'component', title: 'Components', noun: 'component' },
  { kind: 'hook', title: 'Hooks', noun: 'hook' },
  { kind: 'rewardType', title: 'Reward types', noun: 'reward type' },
  { kind: 'usableItem', title: 'Usable items', noun: 'usable item' },
  { kind: 'export', title: 'Exports in use', noun: 'export' },
];

const ROLES: Record<NonNullable<ScriptRegistration['role']>, StateLook | undefined> = {
  registered: undefined,
  protected: { label: 'Protected', tone: 'accent' },
  replaced: { label: 'Replaced', tone: 'warning' },
  extension: { label: 'Extension', tone: 'info' },
  waiting: { label: 'Extension, not in use', tone: 'warning' },
};

function Entry({ name, role, details, calls }: ScriptRegistration) {
  const look = role && ROLES[role];
  return (
    <li className="wrap-anywhere flex flex-wrap items-baseline gap-x-2">
      <Code>{name}</Code>
      {look && <Badge tone={look.tone}>{look.label}</Badge>}
      <span className="min-w-0 text-muted text-xs tabular-nums">
        {calls === undefined ? details?.join(', ') : formatCount(calls, 'call')}
      </span>
    </li>
  );
}

function byUseThenName(one: ScriptRegistration, other: ScriptRegistration): number {
  return (other.calls ?? 0) - (one.calls ?? 0) || one.name.localeCompare(other.name);
}

function Resource({ name, all }: { name: string; all: ScriptRegistration[] }) {
  const groups = KINDS.map((group) => ({
    ...group,
    entries: all.filter(({ kind }) => kind === group.kind).sort(byUseThenName),
  })).filter(({ entries }) => entries.length > 0);

  return (
    <details className="group/resource">
      <summary className="flex flex-wrap items-center gap-x-2 px-4 py-2.5 -outline-offset-2 hover:bg-subtle/50">
        <ChevronRight className="text-muted transition-transform group-open/resource:rotate-90" />
        <span className="wrap-anywhere min-w-0 flex-1 basis-32 font-medium">{name}</span>
        <span className="text-muted text-xs">
          {groups.map(({ entries, noun }) => formatCount(entries.length, noun)).join(', ')}
        </span>
      </summary>
      <dl className="grid gap-3 pr-4 pb-3 pl-10">
        {groups.map(({ kind, title, entries }) => (
          <div key={kind} className="grid @lg:grid-cols-[8rem_1fr] items-baseline gap-1">
            <dt className="text-muted text-xs">{title}</dt>
            <dd className="min-w-0">
              <ul className="grid gap-1">
                {entries.map((entry, index) => (
                  // biome-ignore lint/suspicious/noArrayIndexKey: two hooks can be alike in everything
                  <Entry key={index} {...entry} />
                ))}
              </ul>
            </dd>
          </div>
        ))}
      </dl>
    </details>
  );
}

function Resources({ registrations, omitted }: Outputs['scripts']['registrations']) {
  const names = [...new Set(registrations.map(({ resource }) => resource))].sort();
  if (names.length === 0) {
    return (
      <EmptyState icon={Blocks} title="No script uses Hotdrop yet">
        A resource shows here once its server script calls <Code>exports.hotdrop</Code>.
      </EmptyState>
    );
  }
  return (
    <div className="divide-y">
      {names.map((name) => (
        <Resource key={name} name={name} all={registrations.filter((it) => it.resource === name)} />
      ))}
      <p className="px-4 py-2.5 text-muted text-xs">
        Server scripts only. Calls are counted since each resource started.
        {omitted > 0 && ` The list leaves out ${formatCount(omitted, 'entry', 'entries')}.`}
      </p>
    </div>
  );
}

/** The server is asked when this comes on show or is refreshed, and never on a timer. */
export function Registrations({ server }: { server: ServerDetails }) {
  const offline = whyUnreachable(server);
  const { data, error, refetch } = useQuery(
    trpc.scripts.registrations.queryOptions({ serverId: server.id }, { enabled: !offline }),
  );

  function body() {
    if (offline) {
      return (
        <EmptyState icon={Unplug} title="Known only while the server is online">
          The dashboard keeps no copy of what scripts have registered.
        </EmptyState>
      );
    }
    if (error) return <ErrorState error={error} onRetry={refetch} />;
    return data ? <Resources {...data} /> : <LoadingState />;
  }

  return (
    <Card
      title="What scripts have registered"
      action={
        <Button
          variant="ghost"
          size="small"
          icon={RotateCw}
          forbidden={offline}
          onClick={() => void refetch()}
        >
          Refresh
        </Button>
      }
    >
      {body()}
    </Card>
  );
}
