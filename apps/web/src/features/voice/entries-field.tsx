import { strayPlaceholders } from '@hotdrop/core/forms';
import { placeholdersOf, type VoiceEntry, valueNames, voiceEntrySchema } from '@hotdrop/core/voice';
import { MessageSquareText, Store } from 'lucide-react';
import { FieldRow } from '../../ui/field';
import { formatCount, formatList } from '../../ui/format';
import { Notice } from '../../ui/notice';
import { ActionsField, ConditionsField } from '../actions/interaction-fields';
import { ShopField } from '../actions/pickers';
import { AddButton } from '../forms/add-button';
import { blankOf } from '../forms/blank';
import { ChipsField } from '../forms/chips-field';
import { EntryList } from '../forms/entry-list';
import { choicesOf, NumberField, SelectField, TextField } from '../forms/fields';
import { FieldGroup, OptionalGroup } from '../forms/groups';
import { useHasError } from '../forms/use-field';
import { useList } from '../forms/use-list';
import { ALL_ITEMS, useItemNames } from '../items/item-picker';
import { LinesField } from './lines-field';

const WAYS = choicesOf({ buy: 'Buys from it', sell: 'Sells to it' });

const inBraces = (names: string[]) => formatList([...new Set(names)].map((name) => `{${name}}`));

function EntryFields({ path, entry }: { path: string; entry: VoiceEntry }) {
  const nameItem = useItemNames(entry.items);
  const isMostWrong = useHasError(`${path}.maxCount`);
  const said = entry.phrases.flatMap(placeholdersOf);
  const names = valueNames(entry);
  const replyNames = [...names, 'player'];
  const strays = [
    ...entry.replies.flatMap(placeholdersOf).filter((name) => !replyNames.includes(name)),
    ...strayPlaceholders(entry.actions, names),
  ];
  return (
    <>
      <TextField name={`${path}.label`} autoComplete="off" />
      <LinesField name={`${path}.phrases`} placeholder="give me {count} {item}" />
      <OptionalGroup name={`${path}.trade`} blank={{ shop: '', way: 'buy' }}>
        <FieldRow>
          <ShopField name={`${path}.trade.shop`} />
          <SelectField name={`${path}.trade.way`} choices={WAYS} />
        </FieldRow>
      </OptionalGroup>
      {(entry.trade || said.includes('item') || entry.items.length > 0) && (
        <ChipsField name={`${path}.items`} source={ALL_ITEMS} add="Add item" show={nameItem} />
      )}
      {(said.includes('count') || isMostWrong) && <NumberField name={`${path}.maxCount`} />}
      <LinesField
        name={`${path}.replies`}
        placeholder="Here you go."
        help={`One to a line, of which one is picked. They can hold ${inBraces(replyNames)}.`}
      />
      <ConditionsField name={`${path}.conditions`} />
      <ActionsField name={`${path}.actions`} />
      {strays.length > 0 && <Notice tone="warning">Nothing fills in {inBraces(strays)}.</Notice>}
    </>
  );
}

function describe({ label, phrases: [first, ...others], trade }: VoiceEntry) {
  const more = others.length > 0 ? ` and ${formatCount(others.length, 'other')}` : '';
  return {
    icon: trade ? <Store /> : <MessageSquareText />,
    summary: label || 'Entry',
    detail: first && `“${first}”${more}`,
  };
}

export function EntriesField() {
  const list = useList<VoiceEntry>('entries');
  return (
    <FieldGroup name="entries" help="Where several share a phrase, the first that is allowed runs.">
      <EntryList list={list} noun="Entry" describe={describe}>
        {(path, entry) => <EntryFields path={path} entry={entry} />}
      </EntryList>
      <AddButton onClick={() => list.add(blankOf(voiceEntrySchema, { label: '', phrases: [] }))}>
        Add entry
      </AddButton>
    </FieldGroup>
  );
}
