'use client';

import type { Range } from '@hotdrop/core/economy';
import { useQuery } from '@tanstack/react-query';
import { parseAsInteger, parseAsString, parseAsStringLiteral, useQueryStates } from 'nuqs';
import { buttonClass } from '../../ui/button';
import { type Choice, Select } from '../../ui/inputs';
import { Link } from '../../ui/leave-guard';
import { Page, PageBody, Toolbar } from '../../ui/page';
import { Loaded } from '../../ui/states';
import { api, trpc } from '../api/client';
import { RetentionButton } from '../forms/retention-button';
import { ItemFilter, ServerFilter } from '../inspection/filters';
import { useItemNames } from '../items/item-picker';
import { accountLabel } from '../players/profile';
import { AlertsCard } from './alerts-card';
import { BlindSpots } from './blind-spots';
import { type Lens, REFRESHING, titleOf } from './economy';
import { FlowCard } from './flow-card';
import { ReleaseEffect } from './release-effect';
import { SubjectsCard } from './subjects-card';
import { TopHolders } from './top-holders';

const RANGES: Choice<Range>[] = [
  { value: 'day', label: 'Last 24 hours' },
  { value: 'week', label: 'Last 7 days' },
  { value: 'month', label: 'Last 30 days' },
  { value: 'quarter', label: 'Last 90 days' },
  { value: 'year', label: 'Last year' },
];

const text = parseAsString.withDefault('');
const FILTERS = {
  server: text,
  item: text,
  account: text,
  range: parseAsStringLiteral(RANGES.map(({ value }) => value)).withDefault('month'),
  release: parseAsInteger,
};

const TWO_COLUMNS = 'grid @3xl:grid-cols-2 grid-cols-1 items-start gap-5';

function subjectOf(item: string, account: string): Lens['subject'] {
  if (item) return { unit: 'item', item };
  return account ? { unit: 'money', item: account } : undefined;
}

export function EconomyPage() {
  const [{ server, item, account, range, release }, set] = useQueryStates(FILTERS);
  const lens = { serverId: server || undefined, subject: subjectOf(item, account) };
  const { serverId, subject } = lens;
  const query = useQuery(trpc.economy.charts.queryOptions({ ...lens, range }, REFRESHING));
  const { accounts = [], growing = [], releases = [] } = query.data ?? {};
  const nameItem = useItemNames([item, ...growing.map((row) => row.item)]);

  const chooseItem = (key: string) => void set({ item: key, account: null });
  const chooseAccount = (key: string) => void set({ account: key, item: null });
  const chooseRelease = (number: number | null) => void set({ release: number });
  const accountChoices = [...new Set(['cash', 'bank', ...accounts.map((row) => row.item), account])]
    .filter(Boolean)
    .map((value) => ({ value, label: accountLabel(value) }));
  const inLedger = new URLSearchParams({ on: server, item: item || account });

  return (
    <Page
      title="Economy"
      description="What was created and destroyed, by what, and who has it."
      actions={
        <>
          <Link href={`/inventories/ledger?${inLedger}`} className={buttonClass()}>
            Ledger
          </Link>
          <RetentionButton
            subject="the ledger is"
            load={() => api.economy.retention.query()}
            save={(days) => api.economy.setRetention.mutate({ days })}
          >
            Older ledger lines and inventory history are deleted for good, starting within ten
            minutes. Charts stay whole. Nobody can then restore to an older time or undo an older
            purge.
          </RetentionButton>
        </>
      }
    >
      <Toolbar>
        <ItemFilter value={item} onChange={chooseItem} />
        <Select
          aria-label="Account"
          value={account}
          choices={[{ value: '', label: 'Any account' }, ...accountChoices]}
          onChange={chooseAccount}
        />
        <ServerFilter value={server} onChange={(id) => void set({ server: id })} />
        <Select
          aria-label="Range"
          value={range}
          choices={RANGES}
          onChange={(next) => void set({ range: next })}
        />
      </Toolbar>
      <PageBody>
        <AlertsCard serverId={serverId} />
        <Loaded query={query}>
          {({ charts, period }) =>
            charts.map((chart) => (
              <FlowCard
                key={chart.unit}
                title={item ? nameItem(item) : titleOf(subject ?? chart)}
                chart={chart}
                period={period}
                releases={releases}
                onOpenRelease={chooseRelease}
              />
            ))
          }
        </Loaded>
        {subject ? (
          <TopHolders serverId={serverId} subject={subject} />
        ) : (
          <div className={TWO_COLUMNS}>
            {query.data && (
              <>
                <SubjectsCard
                  title="Items that grew most"
                  header="Item"
                  rows={growing}
                  nameOf={nameItem}
                  onChoose={chooseItem}
                />
                <SubjectsCard
                  title="Accounts"
                  header="Account"
                  rows={accounts}
                  nameOf={(name) => <span className="truncate">{accountLabel(name)}</span>}
                  onChoose={chooseAccount}
                />
              </>
            )}
            <TopHolders serverId={serverId} subject={{ unit: 'item' }} />
            <TopHolders serverId={serverId} subject={{ unit: 'money' }} />
          </div>
        )}
        <BlindSpots serverId={serverId} />
      </PageBody>
      {release !== null && (
        <ReleaseEffect
          number={release}
          numbers={releases.map(({ number }) => number)}
          lens={lens}
          onChoose={chooseRelease}
        />
      )}
    </Page>
  );
}
