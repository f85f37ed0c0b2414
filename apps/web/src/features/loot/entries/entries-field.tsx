import { entryChances, type LootEntry, type Odds } from '@hotdrop/core/loot';
import { ChevronLeft, ChevronRight, Plus } from 'lucide-react';
import { Button, IconButton } from '../../../ui/button';
import { formatNumber } from '../../../ui/format';
import { Notice } from '../../../ui/notice';
import { matchingOptions, PickerButton, type PickerSource } from '../../../ui/picker';
import { SearchInput } from '../../../ui/search-input';
import { keepEnterFromSaving } from '../../forms/form';
import { FieldGroup } from '../../forms/groups';
import { useList } from '../../forms/use-list';
import type { KnownItems } from '../../items/item-picker';
import { useForbidden } from '../../session/member';
import { itemTitle, rarityOf } from '../odds/outcome-name';
import type { Draft } from '../use-draft';
import { EntryHeadings, EntryRow } from './entry-row';
import { ENTRY_TYPES, entryOfType } from './entry-types';
import { type EntryPage, firstFaulty, PAGE_SIZE, useEntryPage } from './use-entry-page';

const OTHER_TYPES: PickerSource = {
  find: (search) =>
    matchingOptions(
      ENTRY_TYPES.filter(({ value }) => value !== 'item'),
      search,
    ),
};

function searchText(entry: LootEntry, items: KnownItems | undefined): string {
  const words = [entry.type, entry.rarity, ...(entry.groups ?? [])];
  if ('item' in entry) words.push(entry.item, itemTitle(entry.item, items));
  if ('table' in entry) words.push(entry.table);
  if ('label' in entry) words.push(entry.label);
  return words.join(' ');
}

/** An entry that nests a table has as many rarities as outcomes, and shows none. */
function rarityAt(odds: Odds | undefined, place: number) {
  const own = odds?.outcomes.find(({ table, index }) => table === odds.key && index === place);
  return odds && own && rarityOf(own, odds.rarities);
}

function Pager({ page: { search, start, shown, total, find, turn } }: { page: EntryPage }) {
  const end = start + shown.length;
  return (
    <search className="flex items-center gap-1" onKeyDown={keepEnterFromSaving}>
      <SearchInput label="Search entries" value={search} onChange={find} />
      <span role="status" className="ml-auto pl-2 text-muted tabular-nums">
        {total === 0 ? 'No match' : `${start + 1}–${formatNumber(end)} of ${formatNumber(total)}`}
      </span>
      <IconButton
        icon={ChevronLeft}
        label="Previous entries"
        disabled={start === 0}
        onClick={() => turn(-1)}
      />
      <IconButton
        icon={ChevronRight}
        label="Next entries"
        disabled={end >= total}
        onClick={() => turn(1)}
      />
    </search>
  );
}

export function EntriesField({ draft, items }: { draft: Draft; items: KnownItems | undefined }) {
  const list = useList<LootEntry>('entries');
  const page = useEntryPage(list.rows, ({ entry }) => searchText(entry, items));
  const forbidden = useForbidden('content.edit');
  const chances = entryChances(draft.odds?.table.entries ?? []);
  const faulty = firstFaulty(draft.errors.entries);
  const isFaultHidden = faulty !== undefined && !page.shown.some(({ index }) => index === faulty);

  function add(type: string) {
    page.reveal(list.entries.length);
    list.add(entryOfType(type));
  }

  return (
    <FieldGroup name="entries" help="An entry's chance is its share of all the weights.">
      {(list.rows.length > PAGE_SIZE || page.search) && <Pager page={page} />}
      {isFaultHidden && (
        <Notice
          tone="danger"
          action={
            <Button size="small" onClick={() => page.reveal(faulty)}>
              Show it
            </Button>
          }
        >
          Entry {faulty + 1} has an error.
        </Notice>
      )}
      {page.shown.length > 0 && (
        <div className="divide-y rounded-lg border">
          <EntryHeadings />
          {page.shown.map((row) => (
            <EntryRow
              key={row.id}
              {...{ list, row, draft, items }}
              chance={chances[row.index]}
              rarity={rarityAt(draft.odds, row.index)}
            />
          ))}
        </div>
      )}
      <div className="flex flex-wrap gap-2">
        <Button icon={Plus} forbidden={forbidden} onClick={() => add('item')}>
          Add entry
        </Button>
        <PickerButton variant="ghost" source={OTHER_TYPES} forbidden={forbidden} onPick={add}>
          Add another type
        </PickerButton>
      </div>
    </FieldGroup>
  );
}
