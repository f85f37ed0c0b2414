import { documentId } from '@hotdrop/core/content';
import { useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import { toast } from 'sonner';
import { StateBadge } from '../../ui/badge';
import { Button } from '../../ui/button';
import { matchesWords } from '../../ui/command-list';
import { formatNumber } from '../../ui/format';
import { Checkbox } from '../../ui/inputs';
import { Link } from '../../ui/leave-guard';
import { LongList } from '../../ui/lists';
import { Card, PageBody } from '../../ui/page';
import { SearchInput } from '../../ui/search-input';
import { toggled } from '../../ui/table/columns';
import { TimeAgo } from '../../ui/time';
import { useDialog } from '../../ui/use-dialog';
import { type Outputs, trpc } from '../api/client';
import { DiscardDialog } from '../content/actions/discard-dialog';
import type { Comparison } from '../content/collection';
import { documentHref } from '../content/collections';
import { ChangeRow, compare } from '../content/diff/change-row';
import { publishing } from '../content/diff/effects';
import { describeHold, holdLook } from '../review/held-notice';
import { useForbiddenChanges } from '../session/member';
import { DanglingReferences } from './dangling-references';
import { PublishBar } from './publish-bar';

type Draft = Outputs['releases']['drafts'][number];

const revisionOf = (draft: Draft) => `${draft.version} of ${documentId(draft)}`;

/** One that waits in a proposal goes out with that, or not at all. */
const isFree = (draft: Draft) => !draft.proposal;

type DraftRowProps = {
  draft: Draft;
  /** Of publishing the chosen drafts. */
  comparison: Comparison;
  isChosen: boolean;
  onChoose(on: boolean): void;
};

function DraftRow({ draft, comparison, isChosen, onChoose }: DraftRowProps) {
  const { proposal } = draft;
  return (
    <ChangeRow
      change={compare(draft)}
      comparison={isChosen ? comparison : publishing([draft])}
      leading={
        <Checkbox
          aria-label={`Include ${draft.title}`}
          checked={isChosen}
          disabled={Boolean(proposal)}
          onChange={onChoose}
        />
      }
      badge={proposal && <StateBadge {...holdLook(proposal)} />}
      footer={
        <p className="mt-1 text-muted text-xs">
          {draft.updatedBy}, <TimeAgo at={draft.updatedAt} /> ·{' '}
          <Link href={documentHref(draft)} className="text-accent-ink underline underline-offset-2">
            Open in the editor
          </Link>
          {proposal && ` · ${describeHold(proposal)}`}
        </p>
      }
    />
  );
}

export function DraftReview({ drafts }: { drafts: Draft[] }) {
  // A draft that arrives or changes while the page is open is unticked: nobody has reviewed it.
  const [ticked, setTicked] = useState(() => new Set(drafts.filter(isFree).map(revisionOf)));
  const [search, setSearch] = useState('');
  const [dialog, openDialog] = useDialog();

  const isChosen = (draft: Draft) => isFree(draft) && ticked.has(revisionOf(draft));
  const choose = (some: Draft[], on: boolean) =>
    setTicked(toggled(ticked, some.map(revisionOf), on));
  function include(ids: string[]) {
    const needed = drafts.filter((draft) => ids.includes(documentId(draft)));
    const held = needed.find((draft) => draft.proposal);
    if (held?.proposal) toast(`“${held.title}” cannot be included. ${describeHold(held.proposal)}`);
    choose(needed.filter(isFree), true);
  }
  const chosen = drafts.filter(isChosen);
  const cannotDiscard = useForbiddenChanges('content.edit', chosen);
  const comparison = publishing(chosen);
  const listed = drafts.filter(({ title, key, updatedBy }) =>
    matchesWords(`${title} ${key} ${updatedBy}`, search),
  );
  const choosable = listed.filter(isFree);
  const { data: dangling = [] } = useQuery(
    trpc.releases.check.queryOptions(
      chosen.map(({ kind, key }) => ({ kind, key })),
      { gcTime: 0 },
    ),
  );

  return (
    <>
      <PageBody>
        <Card>
          <div className="flex flex-wrap items-center gap-3 border-b py-2 pr-2 pl-4">
            <Checkbox
              aria-label="Include all"
              checked={choosable.length > 0 && choosable.every(isChosen)}
              mixed={choosable.some(isChosen) && !choosable.every(isChosen)}
              onChange={(on) => choose(choosable, on)}
            />
            <span className="mr-auto font-medium tabular-nums">
              {formatNumber(chosen.length)} of {formatNumber(drafts.length)} chosen
            </span>
            <div className="flex max-sm:order-last max-sm:w-full sm:w-64">
              <SearchInput label="Search drafts" value={search} onChange={setSearch} />
            </div>
            <Button
              forbidden={cannotDiscard}
              disabled={chosen.length === 0}
              onClick={() =>
                openDialog((onClose) => <DiscardDialog documents={chosen} onClose={onClose} />)
              }
            >
              Discard chosen
            </Button>
          </div>
          <LongList rows={listed}>
            {(draft) => (
              <DraftRow
                key={documentId(draft)}
                draft={draft}
                comparison={comparison}
                isChosen={isChosen(draft)}
                onChoose={(on) => choose([draft], on)}
              />
            )}
          </LongList>
          {listed.length === 0 && <p className="p-8 text-center text-muted">No draft matches.</p>}
        </Card>
      </PageBody>
      <PublishBar drafts={chosen} isBlocked={dangling.length > 0}>
        <DanglingReferences references={dangling} onInclude={include} />
      </PublishBar>
      {dialog}
    </>
  );
}
