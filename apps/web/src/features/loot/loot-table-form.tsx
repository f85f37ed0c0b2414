'use client';

import { entryChances, type LootEntry } from '@hotdrop/core/loot';
import { Plus } from 'lucide-react';
import { useFieldArray, useWatch } from 'react-hook-form';
import { Button } from '../../ui/button';

import { FormBody } from '../../ui/form-section';
import { NumberField, TextField } from '../forms/fields';
import { FieldGroup } from '../forms/groups';
import { useItemNames } from '../items/item-picker';
import { EntryHeadings, EntryRow } from './entry-row';

const BLANK_ENTRY: LootEntry = { type: 'item', item: '', weight: 1, min: 1, max: 1 };

/** A weight that is still being typed counts as nothing. */
function usableWeight({ weight = BLANK_ENTRY.weight }: Partial<LootEntry>) {
  return { weight: Number.isFinite(weight) && weight > 0 ? weight : 0 };
}

export function LootTableForm() {
  const { fields, append, remove } = useFieldArray({ name: 'entries' });
  const entries: LootEntry[] = useWatch({ name: 'entries' });
  const chances = entryChances(entries.map(usableWeight));
  const nameItem = useItemNames(entries.map((entry) => ('item' in entry ? entry.item : '')));

  return (
    <FormBody>
      <TextField name="description" multiline />
      <div className="max-w-56">
        <NumberField name="picks" />
      </div>
      <FieldGroup name="entries" help="An entry's chance is its share of all the weights.">
        {fields.length > 0 && (
          <div className="divide-y rounded-lg border">
            <EntryHeadings />
            {fields.map(({ id }, index) => (
              <EntryRow
                key={id}
                index={index}
                chance={chances[index] ?? 0}
                nameItem={nameItem}
                onRemove={() => remove(index)}
              />
            ))}
          </div>
        )}
        <Button
          icon={Plus}
          className="justify-self-start"
          onClick={() => append(BLANK_ENTRY, { shouldFocus: false })}
        >
          Add entry
        </Button>
      </FieldGroup>
    </FormBody>
  );
}
