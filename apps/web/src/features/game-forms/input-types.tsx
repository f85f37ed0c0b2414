import { INPUT_VARIANTS } from '@hotdrop/core/forms';
import {
  Hash,
  ListChecks,
  Plus,
  SlidersHorizontal,
  SquareCheck,
  TextAlignStart,
  Type,
  UserRound,
} from 'lucide-react';
import { Button } from '../../ui/button';
import { FieldRow } from '../../ui/field';
import { Checkbox } from '../../ui/inputs';
import { type At, catalogue } from '../actions/variants';
import { choicesOf, NumberField, SelectField, SwitchField, TextField } from '../forms/fields';
import { FieldGroup } from '../forms/groups';
import { RowList } from '../forms/row-list';
import { useField } from '../forms/use-field';
import { useList } from '../forms/use-list';

const PLAYER_IDS = choicesOf({ characterId: 'The character id', serverId: 'The server id' });
const CHOICE_COLUMNS = { Label: 'minmax(0,3fr)', Value: 'minmax(0,2fr)', 'At first': '3rem' };
const MARK_COLUMNS = { At: '6rem', Label: 'minmax(0,1fr)' };

function AddRow({ noun, onAdd }: { noun: string; onAdd(): void }) {
  return (
    <Button size="small" icon={Plus} className="justify-self-start" onClick={onAdd}>
      Add {noun}
    </Button>
  );
}

function ChosenBox({ name }: { name: string }) {
  const { value = false, set, text } = useField<boolean>({ name });
  return (
    <div className="grid h-8 place-items-center">
      <Checkbox aria-label={text.label} checked={value} onChange={(on) => set(on || undefined)} />
    </div>
  );
}

function Choices({ name }: { name: string }) {
  const list = useList(name);
  return (
    <FieldGroup name={name}>
      <RowList list={list} noun="Choice" columns={CHOICE_COLUMNS}>
        {(path) => (
          <>
            <TextField name={`${path}.label`} hideLabel />
            <TextField name={`${path}.value`} mono hideLabel />
            <ChosenBox name={`${path}.chosen`} />
          </>
        )}
      </RowList>
      <AddRow noun="choice" onAdd={() => list.add({ label: '' })} />
    </FieldGroup>
  );
}

function Marks({ name }: { name: string }) {
  const list = useList(name);
  return (
    <FieldGroup name={name}>
      <RowList list={list} noun="Mark" columns={MARK_COLUMNS}>
        {(path) => (
          <>
            <NumberField name={`${path}.value`} hideLabel />
            <TextField name={`${path}.label`} hideLabel />
          </>
        )}
      </RowList>
      <AddRow noun="mark" onAdd={() => list.add({})} />
    </FieldGroup>
  );
}

const numbers = (at: At, ...fields: string[]) => (
  <FieldRow narrow>
    {fields.map((field) => (
      <NumberField key={field} name={at(field)} />
    ))}
  </FieldRow>
);

const choosing = (at: At) => (
  <>
    <TextField name={at('placeholder')} />
    <FieldRow>
      <SwitchField name={at('multiple')} />
      <SwitchField name={at('searchable')} />
    </FieldRow>
  </>
);

export const INPUT_TYPES = catalogue(INPUT_VARIANTS, {
  text: {
    icon: Type,
    fields: (at) => (
      <FieldRow>
        <TextField name={at('placeholder')} />
        <TextField name={at('start')} />
        <NumberField name={at('maxLength')} />
      </FieldRow>
    ),
  },
  textarea: {
    icon: TextAlignStart,
    fields: (at) => (
      <>
        <TextField name={at('placeholder')} />
        <TextField name={at('start')} multiline />
        {numbers(at, 'maxLength', 'minRows', 'maxRows')}
      </>
    ),
  },
  number: {
    icon: Hash,
    fields: (at) => (
      <>
        <TextField name={at('placeholder')} />
        {numbers(at, 'min', 'max', 'start')}
        <SwitchField name={at('whole')} />
        <SwitchField name={at('multiplies')} />
      </>
    ),
  },
  slider: {
    icon: SlidersHorizontal,
    fields: (at) => (
      <>
        {numbers(at, 'min', 'max', 'step', 'start')}
        <Marks name={at('marks')} />
        <SwitchField name={at('multiplies')} />
      </>
    ),
  },
  select: {
    icon: ListChecks,
    start: { choices: [{ label: '' }] },
    fields: (at) => (
      <>
        <Choices name={at('choices')} />
        {choosing(at)}
      </>
    ),
  },
  'select-player': {
    icon: UserRound,
    fields: (at) => (
      <>
        <SelectField name={at('gives')} choices={PLAYER_IDS} />
        {choosing(at)}
      </>
    ),
  },
  checkbox: { icon: SquareCheck, fields: (at) => <SwitchField name={at('checked')} /> },
});
