import { diffFields, documentId } from '@hotdrop/core/content';
import { useMemo } from 'react';
import { capitalise, formatNumber } from '../../ui/format';
import { LongList } from '../../ui/lists';
import { Card } from '../../ui/page';
import { Tab, TabList, TabPanel, Tabs } from '../../ui/tabs';
import { ChangeRow } from '../content/diff/change-row';
import { drafting } from '../content/diff/effects';
import type { Preview } from './use-review';

const OUTCOMES = ['added', 'changed', 'unchanged'] as const;

function withFields(document: Preview['documents'][number]) {
  return document.outcome === 'added'
    ? { ...document, changes: diffFields(null, document.data) }
    : document;
}

export function ImportChanges({ preview: { documents, counts } }: { preview: Preview }) {
  const comparison = useMemo(() => drafting(documents), [documents]);
  const rowsOf = (wanted: string) => documents.filter(({ outcome }) => outcome === wanted);
  // Changes overwrite someone's work, so they are shown first.
  const first =
    counts.changed > 0 ? 'changed' : (OUTCOMES.find((each) => counts[each] > 0) ?? 'added');
  return (
    <Card>
      <Tabs defaultValue={first}>
        <TabList className="px-4">
          {OUTCOMES.map((outcome) => (
            <Tab key={outcome} value={outcome} count={counts[outcome]}>
              {capitalise(outcome)}
            </Tab>
          ))}
        </TabList>
        {OUTCOMES.map((outcome) => (
          <TabPanel key={outcome} value={outcome}>
            <LongList rows={rowsOf(outcome)}>
              {(document) => (
                <ChangeRow
                  key={documentId(document)}
                  change={withFields(document)}
                  comparison={comparison}
                />
              )}
            </LongList>
            {counts[outcome] > rowsOf(outcome).length && (
              <p className="border-t p-3 text-center text-muted">
                Only the first {formatNumber(rowsOf(outcome).length)} are listed here. Import as
                drafts to review them all before publishing.
              </p>
            )}
            {counts[outcome] === 0 && (
              <p className="p-8 text-center text-muted">Nothing is {outcome}.</p>
            )}
          </TabPanel>
        ))}
      </Tabs>
    </Card>
  );
}
