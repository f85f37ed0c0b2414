import type { EntryControl, StaffEntry } from '@hotdrop/core/menus';
import { ChevronRight } from 'lucide-react';
import { useState } from 'react';
import { Code } from '../../ui/code';
import { FieldRow } from '../../ui/field';
import { Notice } from '../../ui/notice';
import { ActionsField, ConditionsField } from '../actions/interaction-fields';
import { AddButton } from '../forms/add-button';
import { ColorField } from '../forms/color-field';
import { NumberField, SwitchField, TextField } from '../forms/fields';
import { FieldGroup } from '../forms/groups';
import { RowList } from '../forms/row-list';
import { useHasError } from '../forms/use-field';
import { useList } from '../forms/use-list';
import { IconField } from '../icons/icon-field';
import { ControlFields, ControlTypeField } from './control-fields';

export type EntryProps = { path: string; entry: StaffEntry; isNew: boolean };

const VALUES: Partial<Record<EntryControl['type'], string>> = {
  checkbox: 'true or false',
  list: 'the chosen text',
  range: 'the chosen number',
  text: 'what the player typed',
};

const EXTRAS = ['iconColor', 'progress', 'image', 'facts'] as const;
const FACT_COLUMNS = { Label: 'minmax(0, 1fr)', Value: 'minmax(0, 1fr)', 'Bar, 0–100': '4.5rem' };

function Naming({ path, isNew }: EntryProps) {
  return (
    <FieldRow>
      <TextField name={`${path}.label`} autoFocus={isNew} autoComplete="off" />
      <IconField name={`${path}.icon`} help="" />
    </FieldRow>
  );
}

function Facts({ name }: { name: string }) {
  const list = useList(name);
  return (
    <FieldGroup name={name}>
      <RowList list={list} noun="Line" columns={FACT_COLUMNS}>
        {(path) => (
          <>
            <TextField name={`${path}.label`} hideLabel />
            <TextField name={`${path}.value`} hideLabel />
            <NumberField name={`${path}.progress`} hideLabel />
          </>
        )}
      </RowList>
      <AddButton onClick={() => list.add({ label: '', value: '' })}>Add line</AddButton>
    </FieldGroup>
  );
}

function Extras({ path, entry }: EntryProps) {
  const hasError = useHasError(...EXTRAS.map((field) => `${path}.${field}`));
  const isUsed = EXTRAS.some((field) => String(entry[field] ?? '') !== '');
  const [startsOpen] = useState(hasError || isUsed);
  return (
    <details open={startsOpen} className="group/extras">
      <summary className="flex items-center gap-1.5 font-medium text-muted hover:text-ink">
        <ChevronRight className="transition-transform group-open/extras:rotate-90" />
        Colour, progress bar and side panel
      </summary>
      <div className="grid grid-cols-1 gap-4 pt-3">
        <FieldRow>
          <ColorField name={`${path}.iconColor`} />
          <NumberField name={`${path}.progress`} />
        </FieldRow>
        <TextField name={`${path}.image`} placeholder="https://" />
        <Facts name={`${path}.facts`} />
      </div>
    </details>
  );
}

/** A submenu or a header runs no actions, so they show only while it still has some. */
function Outcome({ path, entry }: EntryProps) {
  const isSubmenu = entry.entries.length > 0;
  const type = entry.control?.type ?? 'button';
  const name = `${path}.actions`;
  if (isSubmenu || type === 'header') {
    if (entry.actions.length === 0) return null;
    return (
      <>
        <Notice tone="warning">
          {isSubmenu ? 'An entry with a submenu only opens it.' : 'A header cannot be chosen.'}{' '}
          These actions never run.
        </Notice>
        <ActionsField name={name} />
      </>
    );
  }
  return (
    <>
      <ActionsField name={name} />
      {VALUES[type] && (
        <Notice tone="info">
          <Code>{'{value}'}</Code> stands for {VALUES[type]}. Use it in the text of a message or a
          progress bar, in a given item's metadata, and in the arguments of a command, an event or
          an export.
        </Notice>
      )}
      <SwitchField name={`${path}.keepOpen`} />
    </>
  );
}

function Conditions({ path, entry }: EntryProps) {
  const help = entry.entries.length > 0 ? 'They also hold for every entry inside it.' : undefined;
  return <ConditionsField name={`${path}.conditions`} help={help} />;
}

export function MenuEntryFields(props: EntryProps) {
  const { path, entry } = props;
  const type = entry.control?.type ?? 'button';
  return (
    <>
      <Naming {...props} />
      <FieldRow>
        {(entry.entries.length === 0 || type !== 'button') && (
          <ControlTypeField name={`${path}.control`} />
        )}
        <TextField name={`${path}.aside`} />
      </FieldRow>
      <ControlFields name={`${path}.control`} type={type} />
      <TextField name={`${path}.description`} multiline />
      <Extras {...props} />
      <Conditions {...props} />
      {(entry.conditions.length > 0 || entry.showLocked) && (
        <SwitchField name={`${path}.showLocked`} />
      )}
      <Outcome {...props} />
    </>
  );
}

export function RadialEntryFields(props: EntryProps) {
  return (
    <>
      <Naming {...props} />
      <Conditions {...props} />
      <Outcome {...props} />
    </>
  );
}
