import { type Check, SEVERITIES } from '@hotdrop/core/health';
import { useInfiniteQuery } from '@tanstack/react-query';
import { useState } from 'react';
import { Badge } from '../../ui/badge';
import { Button } from '../../ui/button';
import { formatCount, formatNumber } from '../../ui/format';
import { PagedList } from '../../ui/lists';
import { Card } from '../../ui/page';
import { TimeAgo } from '../../ui/time';
import { useDialog } from '../../ui/use-dialog';
import { usePaged } from '../../ui/use-paged';
import { api, type Outputs, PAGING, trpc } from '../api/client';
import { useAction } from '../api/use-action';
import { ReasonDialog } from '../recovery/reason-dialog';
import { useForbiddenOn } from '../session/member';
import { CHECK_LOOKS, type Counts, SEVERITY_LOOKS } from './checks';
import { FindingText } from './finding';

const PAGE_SIZE = 25;

type Row = Outputs['health']['findings']['rows'][number];

/** Without a finding, it acts on the whole check. */
type ChoiceProps = { check: Check; finding?: Row };

/** Notes are about items, but for the odd case. */
const useWhyNotChoose = (finding?: Row) =>
  useForbiddenOn({ kind: finding?.document.kind ?? 'item' }, 'content.publish');

function DismissButton({ check, finding }: ChoiceProps) {
  const forbidden = useWhyNotChoose(finding);
  const [dialog, openDialog] = useDialog();
  const open = () =>
    openDialog((onClose) => (
      <ReasonDialog
        title={finding ? 'Dismiss this finding?' : 'Dismiss all these notes?'}
        subtitle={finding?.document.title ?? CHECK_LOOKS[check].title}
        verb="Dismiss"
        onConfirm={(reason) => api.health.dismiss.mutate({ check, id: finding?.id, reason })}
        onClose={onClose}
      >
        <p className="text-muted">
          This is for the whole team, and can be undone.{' '}
          {check === 'loops' ? 'A loop comes back if its prices change.' : 'New ones still show.'}
        </p>
      </ReasonDialog>
    ));
  return (
    <>
      <Button size="small" variant="ghost" forbidden={forbidden} onClick={open}>
        {finding ? 'Dismiss' : 'Dismiss all notes'}
      </Button>
      {dialog}
    </>
  );
}

function RestoreButton({ check, finding }: ChoiceProps) {
  const forbidden = useWhyNotChoose(finding);
  const action = useAction(() => api.health.restore.mutate({ check, id: finding?.id }));
  return (
    <Button size="small" variant="ghost" forbidden={forbidden} {...action}>
      {finding ? 'Bring back' : 'Bring back all'}
    </Button>
  );
}

function FindingRow({ finding }: { finding: Row }) {
  const { check, severity, dismissal } = finding;
  const { label, tone } = SEVERITY_LOOKS[severity];
  const Choice = dismissal ? RestoreButton : DismissButton;
  return (
    <li className="flex items-start gap-x-3 gap-y-1 py-3 pr-2 pl-4 max-sm:flex-wrap">
      <span className="w-16 shrink-0 max-sm:mr-auto">
        <Badge tone={tone}>{label}</Badge>
      </span>
      <div className="min-w-0 flex-1 max-sm:order-last max-sm:basis-full max-sm:pr-2">
        <FindingText finding={finding} />
        {dismissal && (
          <p className="mt-1 text-muted text-xs">
            Dismissed by {dismissal.by}, <TimeAgo at={dismissal.at} />
          </p>
        )}
      </div>
      <Choice check={check} finding={finding} />
    </li>
  );
}

function Findings(group: { check: Check; dismissed: boolean }) {
  const options = trpc.health.findings.infiniteQueryOptions({ ...group, limit: PAGE_SIZE }, PAGING);
  return (
    <div className="border-t">
      <PagedList list={usePaged(useInfiniteQuery(options))} empty={null}>
        {(finding) => <FindingRow key={finding.id} finding={finding} />}
      </PagedList>
    </div>
  );
}

/** A check with nothing but notes starts folded, since an imported catalogue has hundreds. */
export function CheckCard({ counts, dismissed }: { counts: Counts; dismissed: boolean }) {
  const { check, problem, warning, note, unlisted } = counts;
  const { title, help } = CHECK_LOOKS[check];
  const [isUnfolded, setUnfolded] = useState(false);
  const isMinor = dismissed || problem + warning === 0;
  const total = dismissed ? counts.dismissed : problem + warning + note;

  const badges = SEVERITIES.filter((severity) => counts[severity] > 0).map((severity) => (
    <Badge key={severity} tone={SEVERITY_LOOKS[severity].tone}>
      {formatCount(counts[severity], severity)}
    </Badge>
  ));
  const open = total > 0 ? badges : <Badge tone="success">None</Badge>;
  const fold = isMinor && total > 0 && (
    <Button size="small" aria-expanded={isUnfolded} onClick={() => setUnfolded(!isUnfolded)}>
      {isUnfolded ? 'Hide' : 'Show'}
    </Button>
  );

  return (
    <Card
      title={
        <>
          {title} {dismissed ? <Badge>{formatNumber(total)} dismissed</Badge> : open}
        </>
      }
      action={fold}
    >
      <div className="flex min-h-10 flex-wrap items-center gap-x-3 py-1.5 pr-2 pl-4">
        <p className="min-w-0 flex-1 basis-56 text-muted">
          {help}
          {!dismissed && unlisted > 0 && ` ${formatNumber(unlisted)} more wait behind these.`}
        </p>
        {dismissed ? <RestoreButton check={check} /> : note > 1 && <DismissButton check={check} />}
      </div>
      {total > 0 && (isUnfolded || !isMinor) && <Findings check={check} dismissed={dismissed} />}
    </Card>
  );
}
