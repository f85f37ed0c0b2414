'use client';

import type { LootEntry } from '@hotdrop/core/loot';
import { useWatch } from 'react-hook-form';
import { FieldRow } from '../../ui/field';
import { FormBody, FormSection } from '../../ui/form-section';
import { formatSome } from '../../ui/format';
import { Notice } from '../../ui/notice';
import { Editable } from '../content/editor/editable';
import { ListField, NumberField, TextField } from '../forms/fields';
import { LiveErrors } from '../forms/use-field';
import { useItems, useMissingItems } from '../items/item-picker';
import { EntriesField } from './entries/entries-field';
import { NoOdds } from './no-odds';
import { OddsSummary } from './odds/odds-summary';
import { itemKeysOf } from './odds/outcome-name';
import { YieldTable } from './odds/yield-table';
import { SettingsSections } from './settings-sections';
import { useDraft } from './use-draft';

export function LootTableForm() {
  const draft = useDraft();
  const { odds } = draft;
  const entries: LootEntry[] = useWatch({ name: 'entries' });
  const chosenItems = entries.flatMap((entry) => (entry.type === 'item' ? entry.item : []));
  const keys = [...chosenItems, ...itemKeysOf(odds?.outcomes)];
  const items = useItems(keys);
  const missing = useMissingItems(keys);

  return (
    <LiveErrors value={draft.errors}>
      <FormBody>
        <Editable className="grid grid-cols-1 gap-4">
          <TextField name="description" multiline />
          <FieldRow>
            <NumberField name="picks" />
            <ListField name="pickCounts" numeric />
          </FieldRow>
        </Editable>
        <div className="grid grid-cols-1 items-start gap-4 lg:grid-cols-[minmax(0,1fr)_17.5rem]">
          {/* Not inside the fieldset: Chromium stops drawing a container there when an error appears. */}
          <div className="@container">
            <EntriesField draft={draft} items={items} />
          </div>
          <div className="grid grid-cols-1 gap-2 lg:sticky lg:top-3 lg:mt-7">
            <NoOdds draft={draft} />
            {missing.length > 0 && (
              <Notice tone="warning">
                This cannot be published while the catalogue lacks {formatSome(missing, 3)}.
              </Notice>
            )}
            {odds && <OddsSummary odds={odds} items={items} />}
          </div>
        </div>
      </FormBody>
      <FormSection title="Expected yield" summary="What one open gives on average">
        {odds ? (
          <YieldTable odds={odds} items={items} />
        ) : (
          <p className="text-muted">No odds yet.</p>
        )}
      </FormSection>
      <SettingsSections />
    </LiveErrors>
  );
}
