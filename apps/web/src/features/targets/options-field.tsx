import {
  MAX_SUBMENU_DEPTH,
  offsetSchema,
  type TargetOption,
  targetOptionsSchema,
} from '@hotdrop/core/world';
import { ChevronRight, Plus } from 'lucide-react';
import { useState } from 'react';
import { Button } from '../../ui/button';
import { FieldRow } from '../../ui/field';
import { FormSection } from '../../ui/form-section';
import { formatCount } from '../../ui/format';
import { Notice } from '../../ui/notice';
import { ActionsField, ConditionsField } from '../actions/interaction-fields';
import { summariseAction } from '../actions/summaries';
import { ChipsField } from '../forms/chips-field';
import { EntryList } from '../forms/entry-list';
import { ListField, NumberField, SwitchField, TextField } from '../forms/fields';
import { FieldGroup, OptionalGroup, VectorField } from '../forms/groups';
import { type BoundProps, useField } from '../forms/use-field';
import { useList } from '../forms/use-list';
import { IconField, OptionIcon } from '../icons/icon-field';
import { ALL_ITEMS, useItemNames } from '../items/item-picker';

const BLANK = { ...targetOptionsSchema.parse([{ label: 'Option' }])[0], label: '' };

function describe({ label, icon, actions, submenu }: TargetOption) {
  return {
    icon: <OptionIcon name={icon} />,
    summary: label || 'No label yet',
    detail:
      submenu.length > 0
        ? `Submenu of ${formatCount(submenu.length, 'option')}`
        : actions.map((action) => summariseAction(action)).join(' · '),
  };
}

type OptionProps = { path: string; option: TargetOption };

function Reach({ path, option }: OptionProps) {
  const nameItem = useItemNames(option.items);
  const [startsOpen] = useState(
    option.bones.length + option.groups.length + option.items.length > 0 || Boolean(option.offset),
  );
  return (
    <details open={startsOpen} className="group/reach">
      <summary className="flex items-center gap-1.5 font-medium text-muted hover:text-ink">
        <ChevronRight className="transition-transform group-open/reach:rotate-90" />
        Distance, bones, groups and items
      </summary>
      <div className="grid grid-cols-1 gap-4 pt-3">
        <FieldRow>
          <NumberField name={`${path}.distance`} />
          <ListField name={`${path}.bones`} />
          <ListField name={`${path}.groups`} />
        </FieldRow>
        <ChipsField name={`${path}.items`} source={ALL_ITEMS} show={nameItem} add="Add item" />
        {option.items.length > 1 && <SwitchField name={`${path}.anyItem`} />}
        <OptionalGroup name={`${path}.offset`} blank={offsetSchema.parse({})}>
          <VectorField name={`${path}.offset`} label="Metres" help="" />
        </OptionalGroup>
      </div>
    </details>
  );
}

function OptionFields({ path, option, depth }: OptionProps & { depth: number }) {
  const isFolder = option.submenu.length > 0;
  const hasActions = option.actions.length > 0;
  return (
    <>
      <FieldRow>
        <TextField name={`${path}.label`} />
        <IconField name={`${path}.icon`} help="" />
      </FieldRow>
      <TextField name={`${path}.description`} />
      <Reach path={path} option={option} />
      <ConditionsField name={`${path}.conditions`} />
      {isFolder && hasActions && (
        <Notice tone="warning">
          An option with a submenu only opens it. These actions never run.
        </Notice>
      )}
      {(!isFolder || hasActions) && <ActionsField name={`${path}.actions`} />}
      {depth < MAX_SUBMENU_DEPTH && (
        <TargetOptionsField name={`${path}.submenu`} depth={depth + 1} />
      )}
    </>
  );
}

export function TargetOptionsField({ depth = 1, ...props }: BoundProps & { depth?: number }) {
  const list = useList<TargetOption>(props.name);
  return (
    <FieldGroup {...props}>
      <EntryList list={list} noun={depth === 1 ? 'Option' : 'Submenu option'} describe={describe}>
        {(path, option) => <OptionFields path={path} option={option} depth={depth} />}
      </EntryList>
      <Button
        size="small"
        icon={Plus}
        className="justify-self-start"
        onClick={() => list.add(BLANK)}
      >
        {depth === 1 ? 'Add option' : 'Add to submenu'}
      </Button>
    </FieldGroup>
  );
}

/** For kinds where options are an extra: folded until there are some. */
export function TargetOptionsSection() {
  const { value = [] } = useField<TargetOption[]>({ name: 'options' });
  const [startsOpen] = useState(value.length > 0);
  const labels = value.map(({ label }) => label).join(', ');
  return (
    <FormSection
      title="Targeting"
      summary={labels || 'Options for players who aim at it'}
      open={startsOpen}
    >
      <TargetOptionsField name="options" />
    </FormSection>
  );
}
