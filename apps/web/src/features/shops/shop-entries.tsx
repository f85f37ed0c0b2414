import type { Condition } from '@hotdrop/core/actions';
import type { ShopEntry } from '@hotdrop/core/shops';
import { Lock, SlidersHorizontal, X } from 'lucide-react';
import { memo, type ReactNode, useCallback, useEffect, useRef, useState } from 'react';
import { IconButton } from '../../ui/button';
import { cn } from '../../ui/cn';
import { FieldRow } from '../../ui/field';
import { PickerButton, type PickerSource } from '../../ui/picker';
import { SortableList, SortableRow } from '../../ui/sortable';
import { ConditionsField } from '../actions/interaction-fields';
import { summariseCondition } from '../actions/summaries';
import { NumberField, PickerField } from '../forms/fields';
import { FieldGroup } from '../forms/groups';
import { JsonField } from '../forms/json-field';
import { useField, useHasError } from '../forms/use-field';
import { useList } from '../forms/use-list';
import { ALL_ITEMS, useItemNames } from '../items/item-picker';

// On a phone the item takes a line of its own.
const COLUMNS =
  'grid grid-cols-[1fr_1fr_3.5rem] gap-2 pr-2 pl-7 sm:grid-cols-[minmax(0,1fr)_6rem_6rem_3.5rem]';

const CURRENCIES: PickerSource = { ...ALL_ITEMS, none: "The shop's account" };
const DETAILS = ['conditions', 'metadata', 'currency', 'stock'];

type RowProps = {
  index: number;
  nameItem(key: string): ReactNode;
  onRemove(index: number): void;
};

// A shop can have hundreds of rows, and typing in one should not draw the others.
const EntryFields = memo(function EntryFields({ index, nameItem, onRemove }: RowProps) {
  const path = `entries.${index}`;
  const { value: conditions = [] } = useField<Condition[]>({ name: `${path}.conditions` });
  const { value: metadata } = useField({ name: `${path}.metadata` });
  const { value: currency } = useField<string>({ name: `${path}.currency` });
  const { value: stock } = useField<number>({ name: `${path}.stock` });
  const rules = conditions.map((each) => summariseCondition(each));
  if (stock) rules.unshift(`${stock} in stock`);
  if (currency) rules.unshift(`Paid in ${currency}`);
  const [isOpen, setOpen] = useState(false);
  const hasError = useHasError(...DETAILS.map((field) => `${path}.${field}`));
  if (hasError && !isOpen) setOpen(true);

  return (
    <div className={cn(COLUMNS, 'items-start py-2')}>
      <div className="max-sm:col-span-full">
        <PickerField name={`${path}.item`} source={ALL_ITEMS} show={nameItem} hideLabel />
      </div>
      <NumberField name={`${path}.price`} hideLabel />
      <NumberField name={`${path}.buyPrice`} hideLabel />
      <div className="flex *:w-7">
        <IconButton
          icon={SlidersHorizontal}
          label="Conditions and metadata"
          title="Conditions and metadata"
          aria-expanded={isOpen}
          className={cn(
            'aria-expanded:bg-subtle',
            (metadata !== undefined || rules.length > 0) && 'text-accent-ink',
          )}
          onClick={() => setOpen(!isOpen)}
        />
        <IconButton icon={X} label="Remove entry" onClick={() => onRemove(index)} />
      </div>
      {isOpen && (
        <div className="col-span-full grid grid-cols-1 gap-4 py-1">
          <FieldRow>
            <PickerField name={`${path}.currency`} source={CURRENCIES} />
            <NumberField name={`${path}.stock`} />
          </FieldRow>
          <ConditionsField name={`${path}.conditions`} />
          <JsonField name={`${path}.metadata`} />
        </div>
      )}
      {!isOpen && rules.length > 0 && (
        <p className="col-span-full flex items-center gap-1.5 pl-1 text-muted text-xs">
          <Lock className="size-3" />
          <span className="truncate">{rules.join(' · ')}</span>
        </p>
      )}
    </div>
  );
});

export function ShopEntries() {
  const list = useList<ShopEntry>('entries');
  const nameItem = useItemNames(list.entries.map(({ item }) => item));
  const latest = useRef(list);
  useEffect(() => {
    latest.current = list;
  });
  const remove = useCallback((index: number) => latest.current.remove(index), []);

  return (
    <FieldGroup
      name="entries"
      help="Leave a price empty where the shop does not sell, or does not buy."
    >
      {list.rows.length > 0 && (
        <div className="rounded-lg border">
          <div aria-hidden className={cn(COLUMNS, 'py-2 text-muted text-xs *:pl-1')}>
            <span className="max-sm:hidden">Item</span>
            <span>Sells for</span>
            <span>Buys for</span>
          </div>
          <SortableList ids={list.ids} onMove={list.move}>
            {list.rows.map(({ id, index }) => (
              <SortableRow
                key={id}
                id={id}
                label={`Entry ${index + 1}`}
                className="border-t last-of-type:rounded-b-lg [&>button]:top-2.5"
              >
                <EntryFields index={index} nameItem={nameItem} onRemove={remove} />
              </SortableRow>
            ))}
          </SortableList>
        </div>
      )}
      <PickerButton
        className="justify-self-start"
        source={ALL_ITEMS}
        onPick={(item) => list.add({ item, conditions: [] })}
      >
        Add item
      </PickerButton>
    </FieldGroup>
  );
}
