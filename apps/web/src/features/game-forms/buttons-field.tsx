import {
  formButtonSchema,
  type StaffButton,
  type StaffInput,
  strayPlaceholders,
} from '@hotdrop/core/forms';
import { Plus } from 'lucide-react';
import { Button } from '../../ui/button';
import { FieldRow } from '../../ui/field';
import { formatCount, formatList } from '../../ui/format';
import { Notice } from '../../ui/notice';
import { ActionsField, ConditionsField } from '../actions/interaction-fields';
import { blankOf } from '../forms/blank';
import { ColorField } from '../forms/color-field';
import { EntryList } from '../forms/entry-list';
import { SwitchField, TextField } from '../forms/fields';
import { FieldGroup } from '../forms/groups';
import { useField } from '../forms/use-field';
import { useList } from '../forms/use-list';
import { IconField, OptionIcon } from '../icons/icon-field';

const inBraces = (names: string[]) => formatList(names.map((name) => `{${name}}`));

function ButtonFields({ path, button }: { path: string; button: StaffButton }) {
  const { value: inputs = [] } = useField<StaffInput[]>({ name: 'inputs' });
  const names = inputs.map(({ name }) => name).filter(Boolean);
  const strays = strayPlaceholders(button.actions, names);
  const help = `Messages, arguments and metadata can hold ${inBraces(names)}.`;
  return (
    <>
      <TextField name={`${path}.label`} />
      <FieldRow>
        <IconField name={`${path}.icon`} />
        <ColorField name={`${path}.color`} help="Without one, the theme's." />
      </FieldRow>
      <ConditionsField name={`${path}.conditions`} help="Only those who meet them can press it." />
      {button.conditions.length > 0 && <SwitchField name={`${path}.showLocked`} />}
      <ActionsField name={`${path}.actions`} {...(names.length > 0 && { help })} />
      {strays.length > 0 && <Notice tone="warning">No input fills in {inBraces(strays)}.</Notice>}
    </>
  );
}

function describe({ label, icon, actions }: StaffButton) {
  const detail = actions.length > 0 ? formatCount(actions.length, 'action') : undefined;
  return { icon: <OptionIcon name={icon} />, summary: label || 'Button', detail };
}

export function ButtonsField() {
  const list = useList<StaffButton>('buttons');
  return (
    <FieldGroup name="buttons">
      <EntryList list={list} noun="Button" describe={describe}>
        {(path, button) => <ButtonFields path={path} button={button} />}
      </EntryList>
      <Button
        size="small"
        icon={Plus}
        className="justify-self-start"
        onClick={() => list.add(blankOf(formButtonSchema, { label: '' }))}
      >
        Add button
      </Button>
    </FieldGroup>
  );
}
