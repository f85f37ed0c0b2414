import type { FormControl, FormInput, FormValue } from '@hotdrop/core/forms';
import type { Given } from '../scripts/script-table';
import { bundledIcon } from './icons';

/** What the script gets for an answer. */
type ResultOf = (answer: FormValue | undefined) => unknown;

export type ScriptInput = { input: FormInput; resultOf: ResultOf };

type Reading = { control: FormControl; defaultValue?: FormValue; resultOf?: ResultOf };

const ROWS = { min: 3, max: 6 };
const SLIDER = { min: 0, max: 100, step: 1 };

/** Lua's `condition and text` gives false, which is as good as nil. So is an empty string. */
function presentAt(table: Given, name: string): Given | undefined {
  const field = table.find(name);
  return field?.value === false || field?.value === '' ? undefined : field;
}

export const textAt = (table: Given, name: string) => presentAt(table, name)?.text();

export function iconAt(table: Given, name: string): string | undefined {
  const icon = textAt(table, name);
  return icon && bundledIcon(icon);
}

function countAt(table: Given, name: string): number | undefined {
  const field = table.find(name);
  return field && (field.integer() > 0 ? field.integer() : field.refuse('above 0'));
}

function readBounds(given: Given, defaults: { min?: number; max?: number } = {}) {
  const min = given.find('min')?.number() ?? defaults.min;
  const max = given.find('max')?.number() ?? defaults.max;
  const isReversed = min !== undefined && max !== undefined && max < min;
  return isReversed ? given.get('max').refuse(`at least ${min}`) : { min, max };
}

function readText(given: Given, control: FormControl & { type: 'text' | 'textarea' }): Reading {
  return {
    control: {
      ...control,
      placeholder: textAt(given, 'placeholder'),
      maxLength: countAt(given, 'maxLength'),
    },
    defaultValue: textAt(given, 'defaultValue'),
    resultOf: (answer = '') => answer,
  };
}

function readTextarea(given: Given): Reading {
  const most = countAt(given, 'maxRows');
  const minRows = countAt(given, 'minRows') ?? Math.min(ROWS.min, most ?? ROWS.max);
  const maxRows = Math.max(minRows, most ?? ROWS.max);
  return readText(given, { type: 'textarea', minRows, maxRows });
}

function readNumber(given: Given): Reading {
  return {
    control: { type: 'number', placeholder: textAt(given, 'placeholder'), ...readBounds(given) },
    defaultValue: presentAt(given, 'defaultValue')?.number(),
  };
}

function readSlider(given: Given): Reading {
  const { min = SLIDER.min, max = SLIDER.max } = readBounds(given, SLIDER);
  const step = given.find('step')?.positive() ?? SLIDER.step;
  const marks = given
    .find('marks')
    ?.list()
    .map((mark) => ({ value: mark.get('value').number(), label: textAt(mark, 'label') }));
  return {
    control: { type: 'slider', min, max, step, marks },
    defaultValue: presentAt(given, 'defaultValue')?.number(),
  };
}

function readChoosing(given: Given, isSearchableByDefault: boolean) {
  return {
    placeholder: textAt(given, 'placeholder'),
    isSearchable: given.find('searchable')?.flag() ?? isSearchableByDefault,
    isMultiple: given.find('multiselect')?.flag() ?? false,
  };
}

function readOption(option: Given): { label: string; value: unknown } {
  if (!option.isTable) return { label: option.text(), value: option.value };
  const given = option.find('value') ?? option.get('value').refuse('given');
  return { label: textAt(option, 'label') ?? given.text(), value: given.value };
}

/** The page knows an option by its index, so the script gets its own value back, of any type. */
function readSelect(given: Given): Reading {
  const choosing = readChoosing(given, false);
  const options = given.find('content')?.list().map(readOption) ?? [];
  const choices = options.map(({ label }, index) => ({ label, value: String(index) }));
  const defaults = (given.find('defaultValue')?.oneOrMany() ?? [])
    .map((wanted) => options.findIndex(({ value }) => String(value) === String(wanted.value)))
    .filter((index) => index >= 0)
    .map(String);
  return {
    control: { type: 'select', choices, ...choosing },
    defaultValue: choosing.isMultiple ? defaults : defaults[0],
    resultOf(answer = []) {
      const values = [answer].flat().map((index) => options[Number(index)]?.value);
      return choosing.isMultiple ? values : values[0];
    },
  };
}

function readPlayerSelect(given: Given): Reading {
  const choosing = readChoosing(given, true);
  const defaults = (presentAt(given, 'defaultValue')?.oneOrMany() ?? []).map((id) => id.text());
  return {
    control: { type: 'select-player', choices: [], ...choosing },
    defaultValue: choosing.isMultiple ? defaults : defaults[0],
    resultOf: (answer) => answer ?? (choosing.isMultiple ? [] : undefined),
  };
}

const READERS: Record<FormControl['type'], (given: Given) => Reading> = {
  text: (given) => readText(given, { type: 'text' }),
  number: readNumber,
  select: readSelect,
  'select-player': readPlayerSelect,
  checkbox: (given) => ({
    control: { type: 'checkbox' },
    defaultValue: given.find('defaultValue')?.flag(),
  }),
  slider: readSlider,
  textarea: readTextarea,
};

export function readInput(given: Given): ScriptInput {
  const type = given.get('type');
  const [, read] =
    Object.entries(READERS).find(([name]) => name === type.value) ??
    type.refuse(`one of ${Object.keys(READERS).join(', ')}`);
  const { control, defaultValue, resultOf = (answer) => answer } = read(given);
  return {
    input: {
      ...control,
      name: given.get('name').text(),
      label: textAt(given, 'label'),
      description: textAt(given, 'description'),
      icon: iconAt(given, 'icon'),
      isDisabled: given.find('disabled')?.flag(),
      isRequired: given.find('required')?.flag(),
      defaultValue,
    },
    resultOf,
  };
}
