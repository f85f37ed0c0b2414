import type { LootEntry, Rarity } from '@hotdrop/core/loot';
import { Ban, ChevronRight, Coins, Copy, Dices, Gift, X } from 'lucide-react';
import { useState } from 'react';
import { Button, IconButton } from '../../../ui/button';
import { cn } from '../../../ui/cn';
import { ACCOUNTS, LootTableField } from '../../actions/pickers';
import { isBlank } from '../../content/diff/describe-value';
import { Editable } from '../../content/editor/editable';
import { NumberField, PickerField, TextField } from '../../forms/fields';
import { useHasError } from '../../forms/use-field';
import type { List } from '../../forms/use-list';
import { ALL_ITEMS, ItemName, type KnownItems } from '../../items/item-picker';
import { formatChance, formatOneIn } from '../odds/format';
import { moneyTitle, RarityMark } from '../odds/outcome-name';
import type { Draft } from '../use-draft';
import { DETAIL_FIELDS, EntryDetails } from './entry-details';
import { NestedOutcomes } from './nested-outcomes';

// In a narrow list, what drops takes a line of its own.
const COLUMNS = cn(
  'grid grid-cols-[1.5rem_1fr_1fr_1fr_3.5rem_1.5rem] items-start gap-x-1.5 gap-y-2 px-1.5',
  '@lg:grid-cols-[1.5rem_minmax(0,1fr)_4.5rem_4.25rem_4.25rem_6rem_1.5rem]',
);

const ICONS = { money: Coins, custom: Gift, table: Dices, nothing: Ban };

export function EntryHeadings() {
  return (
    <div aria-hidden className={cn(COLUMNS, 'py-2 text-muted text-xs *:pl-1')}>
      <span className="col-start-2 @max-lg:hidden">Drops</span>
      <span className="@max-lg:col-start-2">Weight</span>
      <span>Least</span>
      <span>Most</span>
      <span className="@max-lg:col-span-2 text-right">Chance</span>
    </div>
  );
}

type DropProps = { path: string; type: LootEntry['type']; items: KnownItems | undefined };

function DropField({ path, type, items }: DropProps) {
  if (type === 'item') {
    const show = (key: string) => <ItemName itemKey={key} items={items} />;
    return <PickerField name={`${path}.item`} source={ALL_ITEMS} show={show} hideLabel />;
  }
  const Icon = ICONS[type];
  return (
    <div className="grid grid-cols-[auto_1fr] gap-2">
      <Icon className="mt-2 ml-1 text-muted" />
      {type === 'money' && (
        <PickerField name={`${path}.account`} source={ACCOUNTS} show={moneyTitle} hideLabel />
      )}
      {type === 'custom' && <TextField name={`${path}.item`} placeholder="Name" mono hideLabel />}
      {type === 'table' && <LootTableField name={`${path}.table`} hideLabel />}
      {type === 'nothing' && <span className="py-1.5 text-muted">Nothing</span>}
    </div>
  );
}

function Chance({ chance, rarity }: { chance?: number; rarity?: Rarity }) {
  return (
    <div className="@max-lg:col-span-2 text-right tabular-nums leading-4">
      <div className="flex items-center justify-end gap-1.5 font-medium">
        {rarity && <RarityMark rarity={rarity} />}
        {chance === undefined ? '–' : formatChance(chance)}
      </div>
      <div className="truncate text-muted text-xs">
        {chance !== undefined && formatOneIn(chance)}
      </div>
    </div>
  );
}

type EntryRowProps = {
  list: List<LootEntry>;
  row: List<LootEntry>['rows'][number];
  draft: Draft;
  items: KnownItems | undefined;
  chance?: number;
  rarity?: Rarity;
};

export function EntryRow({ list, row, draft, items, ...odds }: EntryRowProps) {
  const { id, index, path, entry } = row;
  const { type } = entry;
  const [isOpen, setOpen] = useState(id === list.addedId && type === 'custom');
  const hidesError = useHasError(...DETAIL_FIELDS.map((name) => `${path}.${name}`));
  if (hidesError && !isOpen) setOpen(true);
  const hasDetails = DETAIL_FIELDS.some((name) => !isBlank(Reflect.get(entry, name)));

  return (
    <fieldset
      aria-label={`Entry ${index + 1}`}
      className={cn(COLUMNS, 'py-1.5', isOpen && 'bg-canvas/50')}
    >
      <Button
        variant="ghost"
        aria-label="Details"
        title={hasDetails ? 'Details, some of which are set' : 'Details'}
        aria-expanded={isOpen}
        className="relative px-0"
        onClick={() => setOpen(!isOpen)}
      >
        <ChevronRight className={cn('transition-transform', isOpen && 'rotate-90')} />
        {hasDetails && <span className="absolute top-1 right-0 size-1.5 rounded-full bg-accent" />}
      </Button>
      <Editable className="contents">
        <div className="@max-lg:col-span-4">
          <DropField path={path} type={type} items={items} />
        </div>
        <div className="col-span-3 @max-lg:col-start-2 grid grid-cols-subgrid">
          <NumberField name={`${path}.weight`} hideLabel />
          {type !== 'table' && type !== 'nothing' && (
            <>
              <NumberField name={`${path}.min`} hideLabel />
              <NumberField name={`${path}.max`} hideLabel />
            </>
          )}
        </div>
        <Chance {...odds} />
        <IconButton
          icon={X}
          label="Remove entry"
          className="-col-start-2 row-start-1 w-full"
          onClick={() => list.remove(index)}
        />
      </Editable>
      {isOpen && (
        <div className="col-span-full grid grid-cols-1 gap-4 p-2 @lg:pr-7.5 @lg:pl-7.5">
          {type === 'table' && draft.odds && (
            <NestedOutcomes odds={draft.odds} index={index} items={items} />
          )}
          <Editable className="grid grid-cols-1 gap-4">
            <EntryDetails path={path} entry={entry} tables={draft.tables} />
            <Button
              size="small"
              icon={Copy}
              className="justify-self-end"
              onClick={() => list.duplicate(index)}
            >
              Duplicate entry
            </Button>
          </Editable>
        </div>
      )}
    </fieldset>
  );
}
