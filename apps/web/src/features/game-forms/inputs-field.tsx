import { keyFromLabel } from '@hotdrop/core/content';
import type { StaffInput } from '@hotdrop/core/forms';
import { useFormContext } from 'react-hook-form';
import { FieldRow } from '../../ui/field';
import { PickerButton } from '../../ui/picker';
import { ConditionsField } from '../actions/interaction-fields';
import { TypeFields } from '../actions/variants';
import { EntryList } from '../forms/entry-list';
import { SwitchField, TextField } from '../forms/fields';
import { FieldGroup } from '../forms/groups';
import { useField } from '../forms/use-field';
import { useList } from '../forms/use-list';
import { IconField } from '../icons/icon-field';
import { INPUT_TYPES } from './input-types';

/** A label in another script suggests no name, and staff type one. */
function nameFrom(label: string): string {
  return keyFromLabel(label)
    .replace(/\W/g, '')
    .replace(/^[\d_]+/, '')
    .slice(0, 40);
}

type InputFieldsProps = { path: string; type: StaffInput['type']; isNew: boolean };

function InputFields({ path, type, isNew }: InputFieldsProps) {
  const name = useField<string>({ name: `${path}.name` });
  const { getValues } = useFormContext();

  // Actions and scripts go by the name, so rewording a label must not change one that is in use.
  function suggestName(label: string, previousLabel: string) {
    const isInUse = JSON.stringify(getValues('buttons')).includes(`{${name.value}}`);
    if (isNew && !isInUse && name.value === nameFrom(previousLabel)) name.set(nameFrom(label));
  }

  return (
    <>
      <FieldRow>
        <TextField name={`${path}.label`} onEdit={suggestName} autoFocus={isNew} />
        <TextField name={`${path}.name`} mono autoComplete="off" />
      </FieldRow>
      <FieldRow>
        <TextField name={`${path}.description`} />
        <IconField name={`${path}.icon`} />
      </FieldRow>
      <TypeFields path={path} type={INPUT_TYPES.of(type)} />
      <FieldRow>
        {type !== 'slider' && <SwitchField name={`${path}.required`} />}
        <SwitchField name={`${path}.disabled`} />
      </FieldRow>
      <ConditionsField name={`${path}.conditions`} help="Only those who meet them are asked." />
    </>
  );
}

function describe({ type, label, name, required }: StaffInput) {
  const { icon: Icon, title } = INPUT_TYPES.of(type);
  const details = [name && `{${name}}`, required && 'Required'];
  return { icon: <Icon />, summary: label || title, detail: details.filter(Boolean).join(' · ') };
}

export function InputsField() {
  const list = useList<StaffInput>('inputs');
  const addedPath = list.rows.find(({ id }) => id === list.addedId)?.path;
  return (
    <FieldGroup name="inputs">
      <EntryList list={list} noun="Input" describe={describe}>
        {(path, { type }) => <InputFields path={path} type={type} isNew={path === addedPath} />}
      </EntryList>
      <PickerButton
        size="small"
        className="justify-self-start"
        source={INPUT_TYPES.menu()}
        onPick={(type) => list.add({ ...INPUT_TYPES.of(type).blank, label: '', name: '' })}
      >
        Add input
      </PickerButton>
    </FieldGroup>
  );
}
