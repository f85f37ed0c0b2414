'use client';

import { EyeOff, RotateCw } from 'lucide-react';
import { parseAsBoolean, useQueryState } from 'nuqs';
import { Button } from '../../ui/button';
import { formatNumber } from '../../ui/format';
import { Notice } from '../../ui/notice';
import { Page, PageBody } from '../../ui/page';
import { EmptyState, Loaded, LoadingState } from '../../ui/states';
import { TimeAgo } from '../../ui/time';
import { api } from '../api/client';
import { useAction } from '../api/use-action';
import { PublishTabs } from '../releases/publish-tabs';
import { useForbidden } from '../session/member';
import { CheckCard } from './check-card';
import { type Summary, useHealthSummary } from './checks';

const NOTHING_DISMISSED = (
  <EmptyState icon={EyeOff} title="Nothing is dismissed">
    A finding that is meant to be so can be dismissed, and is then kept here.
  </EmptyState>
);

function Report({ checked, isChecking, failure, checks }: Summary) {
  const [dismissed, setDismissed] = useQueryState('dismissed', parseAsBoolean.withDefault(false));
  const dismissedCount = checks.reduce((sum, counts) => sum + counts.dismissed, 0);
  const shown = checks.filter((counts) => !dismissed || counts.dismissed > 0);
  return (
    <PageBody>
      {failure && <Notice tone="danger">The content could not be checked. {failure}</Notice>}
      {!checked && isChecking && <LoadingState />}
      {checked && (
        <>
          <div className="flex flex-wrap items-center justify-between gap-2">
            <p className="text-muted">
              {checked.release > 0 ? `Release ${checked.release}` : 'Nothing is published yet'},
              checked <TimeAgo at={checked.at} />.{isChecking && ' A new check is under way.'}
            </p>
            <Button size="small" onClick={() => setDismissed(!dismissed)}>
              {dismissed ? 'Back to open findings' : `Dismissed (${formatNumber(dismissedCount)})`}
            </Button>
          </div>
          {shown.map((counts) => (
            <CheckCard key={`${counts.check} ${dismissed}`} counts={counts} dismissed={dismissed} />
          ))}
          {shown.length === 0 && NOTHING_DISMISSED}
        </>
      )}
    </PageBody>
  );
}

export function HealthPage() {
  const query = useHealthSummary();
  const forbidden = useForbidden('content.edit');
  const { busy, onClick } = useAction(() => api.health.checkAgain.mutate());
  return (
    <Page
      title="Health"
      description="What is wrong with the published content, before players find it."
      actions={
        <Button
          icon={RotateCw}
          forbidden={forbidden}
          busy={busy || query.data?.isChecking}
          onClick={onClick}
        >
          Check again
        </Button>
      }
    >
      <PublishTabs current="/health" />
      <Loaded query={query}>{(summary) => <Report {...summary} />}</Loaded>
    </Page>
  );
}
