import type { JsonObject } from '@hotdrop/core/content';
import type { LootEntry } from '@hotdrop/core/loot';
import { Field, FieldRow } from '../../../ui/field';
import { Select } from '../../../ui/inputs';
import { matchingOptions } from '../../../ui/picker';
import { ItemAmountsField } from '../../actions/item-amounts';
import { ChipsField } from '../../forms/chips-field';
import { ListField, NumberField, TextField } from '../../forms/fields';
import { JsonField } from '../../forms/json-field';
import { useField } from '../../forms/use-field';
import { ImageField } from '../../items/image-field';
import { RarityField } from '../rarity-field';
import type { Tables } from '../tables';
import { ENTRY_TYPES, entryOfType } from './entry-types';

/** The fields that are out of sight while an entry is folded. */
export const DETAIL_FIELDS = [
  ...['rarity', 'groups', 'onlyGroups', 'rewardType', 'rewardData', 'label', 'value'],
  ...['image', 'imageHash', 'metadata', 'bonus', 'bonusCash'],
];

function TypeField({ path }: { path: string }) {
  const { value: entry, set } = useField<JsonObject>({ name: path });
  return (
    <Field label="Type">
      {(control) => (
        <Select
          {...control}
          choices={ENTRY_TYPES}
          value={String(entry?.type)}
          onChange={(type) => set(entryOfType(type, entry))}
        />
      )}
    </Field>
  );
}

function PoolField({ path, entries = [] }: { path: string; entries?: LootEntry[] }) {
  const names = new Set(entries.flatMap(({ groups = [] }) => groups));
  const options = [...names].sort().map((value) => ({ value, label: value }));
  const source = { freeText: true, find: (search: string) => matchingOptions(options, search) };
  return <ChipsField name={`${path}.onlyGroups`} source={source} add="Add group" />;
}

function PrizeFields({ path, hasMetadata }: { path: string; hasMetadata: boolean }) {
  return (
    <>
      <FieldRow>
        <TextField name={`${path}.label`} />
        <NumberField name={`${path}.value`} />
        <NumberField name={`${path}.bonusCash`} />
      </FieldRow>
      <FieldRow>
        <ImageField name={`${path}.imageHash`} />
        <TextField name={`${path}.image`} />
      </FieldRow>
      {hasMetadata && <JsonField name={`${path}.metadata`} />}
      <ItemAmountsField name={`${path}.bonus`} given />
    </>
  );
}

type DetailsProps = { path: string; entry: LootEntry; tables: Tables };

export function EntryDetails({ path, entry, tables }: DetailsProps) {
  const { type } = entry;
  return (
    <>
      <FieldRow>
        <TypeField path={path} />
        <RarityField name={`${path}.rarity`} none="By weight" help="" />
        <ListField name={`${path}.groups`} />
      </FieldRow>
      {type === 'table' && <PoolField path={path} entries={tables.get(entry.table)?.entries} />}
      {type === 'custom' && (
        <FieldRow>
          <TextField name={`${path}.rewardType`} placeholder="vehicle" mono />
          <JsonField name={`${path}.rewardData`} />
        </FieldRow>
      )}
      {type !== 'table' && type !== 'nothing' && (
        <PrizeFields path={path} hasMetadata={type !== 'money'} />
      )}
    </>
  );
}
