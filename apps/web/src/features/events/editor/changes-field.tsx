import { type EventChange, eventChangeSchema, reachOf } from '@hotdrop/core/events';
import { DEFAULT_RARITIES, lootTableKind } from '@hotdrop/core/loot';
import { Dices, Eye, EyeOff, PencilLine, Tag } from 'lucide-react';
import { FieldRow } from '../../../ui/field';
import { matchingOptions, PickerButton, type PickerSource } from '../../../ui/picker';
import { type At, catalogue, TypeFields } from '../../actions/variants';
import { useDocuments } from '../../content/document-field';
import { someDocuments } from '../../content/search-documents';
import { ChipsField } from '../../forms/chips-field';
import { EntryList } from '../../forms/entry-list';
import { choicesOf, NumberField, PickerField, SelectField } from '../../forms/fields';
import { FieldGroup } from '../../forms/groups';
import { useField } from '../../forms/use-field';
import { useList } from '../../forms/use-list';
import { ALL_ITEMS, useItemNames } from '../../items/item-picker';
import { summariseChange } from '../wording';
import { DocumentsField, KindField, OneDocumentField } from './document-fields';
import { FieldChangeFields } from './field-change';

const SIDES = choicesOf({ price: 'Pay', buyPrice: 'Are paid' });

/** The usual ones, and those that tables have of their own. */
const RARITIES: PickerSource = {
  freeText: true,
  async find(search) {
    const own = (await someDocuments(lootTableKind)).flatMap(({ rarities }) => rarities ?? []);
    const labels = new Map([...DEFAULT_RARITIES, ...own].map(({ key, label }) => [key, label]));
    const options = [...labels].map(([value, label]) => ({ value, label, hint: value }));
    return matchingOptions(options, search);
  },
};

function ItemsField({ name }: { name: string }) {
  const nameItem = useItemNames(useField<string[]>({ name }).value ?? []);
  return <ChipsField name={name} source={ALL_ITEMS} add="Add item" show={nameItem} />;
}

const oneDocument = (at: At) => (
  <FieldRow>
    <KindField at={at} clears={{ key: '' }} />
    <OneDocumentField at={at} />
  </FieldRow>
);

const CHANGE_TYPES = catalogue(eventChangeSchema.options, {
  odds: {
    icon: Dices,
    start: { rarity: 'legendary', factor: 2 },
    fields: (at) => (
      <>
        <FieldRow>
          <PickerField name={at('rarity')} source={RARITIES} />
          <NumberField name={at('factor')} />
        </FieldRow>
        <DocumentsField name={at('keys')} kind="lootTable" />
      </>
    ),
  },
  prices: {
    icon: Tag,
    start: { percent: -25 },
    fields: (at) => (
      <>
        <FieldRow>
          <SelectField name={at('side')} choices={SIDES} />
          <NumberField name={at('percent')} />
        </FieldRow>
        <DocumentsField name={at('keys')} kind="shop" />
        <ItemsField name={at('items')} />
      </>
    ),
  },
  show: { icon: Eye, start: { kind: 'npc', key: '' }, fields: oneDocument },
  hide: { icon: EyeOff, start: { kind: 'npc', key: '' }, fields: oneDocument },
  field: {
    icon: PencilLine,
    start: { kind: 'item', path: '' },
    fields: (at) => <FieldChangeFields at={at} />,
  },
});

export function ChangesField() {
  const list = useList<EventChange>('changes');
  const named = list.entries
    .map(reachOf)
    .flatMap(({ kind, keys }) => keys.map((key) => ({ kind, key })));
  const find = useDocuments(named);

  function describe(change: EventChange) {
    const { icon: Icon } = CHANGE_TYPES.of(change.type);
    return { icon: <Icon />, summary: summariseChange(change, (ref) => find(ref)?.title) };
  }

  return (
    <FieldGroup name="changes" help="Applied from the top.">
      <EntryList list={list} noun="Change" describe={describe}>
        {(path, { type }) => <TypeFields key={type} path={path} type={CHANGE_TYPES.of(type)} />}
      </EntryList>
      <PickerButton
        size="small"
        className="justify-self-start"
        source={CHANGE_TYPES.menu()}
        onPick={(type) => list.add(CHANGE_TYPES.of(type).blank)}
      >
        Add change
      </PickerButton>
    </FieldGroup>
  );
}
