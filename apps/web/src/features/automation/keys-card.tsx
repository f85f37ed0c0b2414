import { limitOf, PERMISSIONS, type Permission, type Rights } from '@hotdrop/core/access';
import { findKind } from '@hotdrop/core/kinds';
import { useQuery } from '@tanstack/react-query';
import { KeyRound, Plus } from 'lucide-react';
import { StateBadge, type StateLook } from '../../ui/badge';
import { Button } from '../../ui/button';
import { Code } from '../../ui/code';
import { capitalise } from '../../ui/format';
import { LongList } from '../../ui/lists';
import { Notice } from '../../ui/notice';
import { Card } from '../../ui/page';
import { EmptyState, Loaded } from '../../ui/states';
import { formatMoment, TimeAgo } from '../../ui/time';
import { useDialog } from '../../ui/use-dialog';
import { trpc } from '../api/client';
import { useServerNames } from '../session/server-names';
import { type ApiKey, CreateKeyDialog, RevokeKeyDialog } from './key-dialogs';

const LOOKS: Record<ApiKey['state'], StateLook> = {
  active: { label: 'Active', tone: 'success' },
  expired: { label: 'Expired', tone: 'warning' },
  orphaned: { label: 'Its maker has left', tone: 'warning' },
  revoked: { label: 'Revoked', tone: 'neutral' },
};

function RightsSummary({ rights }: { rights: Rights }) {
  const serverNames = useServerNames();

  function describe(permission: Permission): string {
    const { kinds = [], servers = [] } = limitOf(rights, permission);
    const limits = [
      ...kinds.map((kind) => findKind(kind)?.plural ?? kind),
      ...servers.map((id) => serverNames.get(id) ?? 'another server'),
    ];
    const only = limits.length > 0 ? ` (${limits.join(', ')})` : '';
    return capitalise(PERMISSIONS[permission]) + only;
  }

  return <p className="wrap-anywhere text-muted">{rights.permissions.map(describe).join(' · ')}</p>;
}

function KeyRow({ apiKey }: { apiKey: ApiKey }) {
  const { id, name, state, makerName, createdAt, lastUsedAt, expiresAt } = apiKey;
  const [dialog, openDialog] = useDialog();
  const revoke = () => openDialog((close) => <RevokeKeyDialog apiKey={apiKey} onClose={close} />);
  return (
    <li className="grid grid-cols-1 gap-1 py-3 pr-2 pl-4">
      <div className="flex items-start gap-2">
        <div className="flex min-h-7 min-w-0 flex-1 flex-wrap items-center gap-x-2.5 gap-y-1">
          <span className="wrap-anywhere font-medium">{name}</span>
          <StateBadge {...LOOKS[state]} />
          <span className="text-muted">
            <Code>hdk_{id}_…</Code>
          </span>
        </div>
        {state === 'active' && (
          <Button size="small" aria-label={`Revoke ${name}`} onClick={revoke}>
            Revoke
          </Button>
        )}
      </div>
      <RightsSummary rights={apiKey.rights} />
      <p className="text-muted text-xs">
        Made by {makerName} <TimeAgo at={createdAt} /> ·{' '}
        {lastUsedAt ? (
          <>
            Last used <TimeAgo at={lastUsedAt} />
          </>
        ) : (
          'Never used'
        )}
        {expiresAt && state !== 'revoked' && ` · Until ${formatMoment(expiresAt)}`}
      </p>
      {state === 'active' && apiKey.isNarrowed && (
        <Notice tone="warning">
          {makerName} no longer has all of these rights, so neither has this key.
        </Notice>
      )}
      {dialog}
    </li>
  );
}

export function KeysCard() {
  const query = useQuery(trpc.automation.keys.queryOptions());
  const [dialog, openDialog] = useDialog();
  const create = () => openDialog((close) => <CreateKeyDialog onClose={close} />);
  const isOver = ({ state }: ApiKey) => Number(state === 'revoked');
  return (
    <Card
      title="API keys"
      action={
        <Button icon={Plus} onClick={create}>
          New key
        </Button>
      }
    >
      <Loaded query={query}>
        {(keys) =>
          keys.length === 0 ? (
            <EmptyState icon={KeyRound} title="No keys yet">
              A key lets a web shop give what was bought, or a bot read an inventory.
            </EmptyState>
          ) : (
            <LongList rows={keys.toSorted((a, b) => isOver(a) - isOver(b))}>
              {(key) => <KeyRow key={key.id} apiKey={key} />}
            </LongList>
          )
        }
      </Loaded>
      {dialog}
    </Card>
  );
}
