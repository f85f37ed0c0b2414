import type { Condition } from '../actions/conditions';
import type { StaffButton, StaffForm } from './kind';
import type { Form, FormControl, FormInput, FormValue } from './model';
import { playerChoices } from './players';
import { type StaffInput, valueOfChoice } from './staff-inputs';

/** Somebody whom a `select-player` input offers. */
export type ListedPlayer = { characterId: string; name: string; source: number };

/** Whether the player meets the conditions of the input or the button at this path. */
export type PartTest = (conditions: Condition[], path: string[]) => boolean;

// By name and not by place, so that reordering keeps a cooldown.
export const inputPath = ({ name }: StaffInput) => ['inputs', name];
export const buttonPath = ({ label }: StaffButton) => ['buttons', label];

/** The form with only the inputs and buttons that one player gets. */
export function formFor(form: StaffForm, isMet: PartTest): StaffForm {
  return {
    ...form,
    inputs: form.inputs.filter((input) => isMet(input.conditions, inputPath(input))),
    buttons: form.buttons.filter(
      (button) => button.showLocked || isMet(button.conditions, buttonPath(button)),
    ),
  };
}

function controlOf(input: StaffInput, players: ListedPlayer[]): FormControl {
  switch (input.type) {
    case 'text':
      return { type: input.type, placeholder: input.placeholder, maxLength: input.maxLength };
    case 'textarea': {
      const { type, placeholder, maxLength, minRows, maxRows } = input;
      return { type, placeholder, maxLength, minRows, maxRows };
    }
    case 'number': {
      const { type, placeholder, min, max, whole } = input;
      return { type, placeholder, min, max, isWhole: whole };
    }
    case 'slider': {
      const { type, min, max, step, marks } = input;
      return { type, min, max, step, marks };
    }
    case 'checkbox':
      return { type: input.type };
    default: {
      const { type, placeholder, searchable, multiple } = input;
      const choices =
        input.type === 'select'
          ? input.choices.map((each) => ({ label: each.label, value: valueOfChoice(each) }))
          : playerChoices(players);
      return { type, placeholder, choices, isSearchable: searchable, isMultiple: multiple };
    }
  }
}

function defaultOf(input: StaffInput): FormValue | undefined {
  if (input.type === 'checkbox') return input.checked;
  if (input.type === 'select-player') return undefined;
  if (input.type !== 'select') return input.start;
  const chosen = input.choices.filter((each) => each.chosen).map(valueOfChoice);
  return input.multiple && chosen.length > 0 ? chosen : chosen[0];
}

export function shownInput(input: StaffInput, players: ListedPlayer[]): FormInput {
  const { name, label, description, icon, disabled, required } = input;
  const isQuantity = input.type === 'number' && input.multiplies;
  return {
    ...controlOf(input, players),
    name,
    label,
    description,
    icon,
    isDisabled: disabled,
    isRequired: required || isQuantity,
    defaultValue: defaultOf(input),
  };
}

/** What the page draws. It has no conditions and no actions. */
export function shownForm(form: StaffForm, players: ListedPlayer[]): Form {
  return {
    title: form.label,
    description: form.description,
    icon: form.icon,
    width: `${form.width}rem`,
    inputs: form.inputs.map((input) => shownInput(input, players)),
    buttons: form.buttons.map(({ label, icon, color }) => ({ text: label, icon, color })),
    hasCancel: form.showCancel,
    closesOnBackdrop: form.closesOnBackdrop,
  };
}
