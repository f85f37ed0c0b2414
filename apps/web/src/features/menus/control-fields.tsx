import type { EntryControl } from '@hotdrop/core/menus';
import { Field, FieldRow } from '../../ui/field';
import { Select } from '../../ui/inputs';
import { AddButton } from '../forms/add-button';
import { choicesOf, NumberField, SwitchField, TextField } from '../forms/fields';
import { FieldGroup } from '../forms/groups';
import { RowList } from '../forms/row-list';
import { useField } from '../forms/use-field';
import { useList } from '../forms/use-list';
import { blankControl } from './draft';

export const CONTROL_NAMES: Record<EntryControl['type'], string> = {
  button: 'Button',
  header: 'Header',
  checkbox: 'Checkbox',
  list: 'List',
  range: 'Range',
  text: 'Text input',
};

export function ControlTypeField({ name }: { name: string }) {
  const { value, set, text } = useField<EntryControl>({ name });
  return (
    <Field label={text.label}>
      {(control) => (
        <Select
          {...control}
          choices={choicesOf(CONTROL_NAMES)}
          value={value?.type ?? 'button'}
          onChange={(type) => set(blankControl(type))}
        />
      )}
    </Field>
  );
}

function Choices({ name }: { name: string }) {
  const list = useList<string>(name);
  return (
    <FieldGroup name={name}>
      <RowList list={list} noun="Choice" columns={{ Text: 'minmax(0, 1fr)' }}>
        {(path) => <TextField name={path} label="Text" hideLabel />}
      </RowList>
      <AddButton onClick={() => list.add('')}>Add choice</AddButton>
    </FieldGroup>
  );
}

/** The settings of the control at `name`. */
export function ControlFields({ name, type }: { name: string; type: EntryControl['type'] }) {
  switch (type) {
    case 'checkbox':
      return <SwitchField name={`${name}.checked`} />;
    case 'list':
      return <Choices name={`${name}.choices`} />;
    case 'text':
      return <TextField name={`${name}.placeholder`} />;
    case 'range':
      return (
        <>
          <FieldRow narrow>
            {['min', 'max', 'step', 'start'].map((field) => (
              <NumberField key={field} name={`${name}.${field}`} />
            ))}
          </FieldRow>
          <SwitchField name={`${name}.multiplies`} />
        </>
      );
    default:
      return null;
  }
}
