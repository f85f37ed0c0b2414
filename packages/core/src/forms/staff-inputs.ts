import * as z from 'zod';
import { conditionsSchema } from '../actions/conditions';
import { isQuantityRange, MAX_QUANTITY } from '../actions/filling';
import {
  flag,
  iconField,
  integer,
  labelField,
  list,
  number,
  requiredText,
  shownAs,
  text,
} from '../content/fields';

export const MAX_FORM_INPUTS = 30;
export const MAX_ANSWER_LENGTH = 4000;
export const MAX_FORM_CHOICES = 200;

const nameField = z
  .string('Enter a name')
  .regex(/^[a-z]\w{0,39}$/i, 'Start with a letter, and use up to 40 letters, digits and _')
  .refine((name) => name !== 'source', "{source} is the player's id. Use another name")
  .meta(shownAs('Name', 'In braces, it stands for the answer in actions.'));

const off = (title: string, help?: string) => flag().default(false).meta(shownAs(title, help));
const anyNumber = () => number(-1e9, 1e9);
const placeholder = text(200).optional().meta(shownAs('Placeholder'));
const multiplies = off('It is a quantity', 'Items and money in the actions are multiplied by it.');
const numberAtFirst = anyNumber().optional().meta(shownAs('Starts at'));

function writing(maxLength: number) {
  return {
    placeholder,
    maxLength: integer(1, MAX_ANSWER_LENGTH).default(maxLength).meta(shownAs('Most characters')),
    start: text(MAX_ANSWER_LENGTH).optional().meta(shownAs('Starts as')),
  };
}

const choosing = { placeholder, multiple: off('Several can be chosen') };

const choiceSchema = z.object({
  label: labelField,
  value: requiredText(200, 'Enter a value').optional().meta(shownAs('Value')),
  chosen: flag().optional().meta(shownAs('Chosen at first')),
});

const markSchema = z.object({
  value: anyNumber().meta(shownAs('At')),
  label: text(40).optional().meta(shownAs('Label')),
});

function input<Type extends string, Shape extends z.ZodRawShape>(
  type: Type,
  title: string,
  shape: Shape,
) {
  return z
    .object({
      type: z.literal(type),
      name: nameField,
      label: labelField,
      description: text(500).optional().meta(shownAs('Description')),
      icon: iconField,
      required: off('Required'),
      disabled: off('Players cannot change it'),
      conditions: conditionsSchema,
      ...shape,
    })
    .meta(shownAs(title));
}

export const INPUT_VARIANTS = [
  input('text', 'Text', writing(200)),
  input('textarea', 'Long text', {
    ...writing(1000),
    minRows: integer(1, 20).default(3).meta(shownAs('Fewest rows')),
    maxRows: integer(1, 20).default(6).meta(shownAs('Most rows')),
  }),
  input('number', 'Number', {
    placeholder,
    min: anyNumber().optional().meta(shownAs('From')),
    max: anyNumber().optional().meta(shownAs('To')),
    start: numberAtFirst,
    whole: flag().default(true).meta(shownAs('Whole numbers only')),
    multiplies,
  }),
  input('slider', 'Slider', {
    min: anyNumber().default(1).meta(shownAs('From')),
    max: anyNumber().default(10).meta(shownAs('To')),
    step: number(0.001, 1e9).default(1).meta(shownAs('Step')),
    start: numberAtFirst,
    marks: list(markSchema, 20)
      .default(() => [])
      .meta(shownAs('Marks')),
    multiplies,
  }),
  input('select', 'Choice', {
    ...choosing,
    searchable: off('Search box'),
    choices: list(choiceSchema, MAX_FORM_CHOICES)
      .min(1, 'Add a choice')
      .meta(shownAs('Choices', 'Actions get the value, or without one the label.')),
  }),
  input('select-player', 'Player', {
    ...choosing,
    searchable: flag().default(true).meta(shownAs('Search box')),
    gives: z.enum(['characterId', 'serverId']).default('characterId').meta(shownAs('Actions get')),
  }),
  input('checkbox', 'Checkbox', { checked: off('Starts ticked') }),
] as const;

export type StaffInput = z.output<(typeof INPUT_VARIANTS)[number]>;
type InputOf<Type> = Extract<StaffInput, { type: Type }>;

/** A field of an input, and what is wrong with it. */
type Fault = [path: PropertyKey[], message: string];

export const valueOfChoice = ({ label, value = label }: z.output<typeof choiceSchema>) => value;

export const isQuantityInput = (input: StaffInput) => 'multiplies' in input && input.multiplies;

function* numberFaults(input: InputOf<'number' | 'slider'>): Generator<Fault> {
  const { min = -Infinity, max = Infinity, start } = input;
  const isWhole = input.type === 'number' && input.whole;
  const step = input.type === 'slider' ? input.step : 1;
  const isOutside = (value: number) => value < min || value > max;
  if (min > max) yield [['max'], 'Use at least the lowest value'];
  else if (start !== undefined && isOutside(start)) yield [['start'], 'Use a value in the range'];
  if (isWhole && !Number.isInteger(start ?? 0)) yield [['start'], 'Enter a whole number'];

  if (input.type === 'slider') {
    const steps = ((start ?? min) - min) / step;
    if (Math.abs(steps - Math.round(steps)) > 1e-6) yield [['start'], 'Use a value on a step'];
    const stray = input.marks.findIndex(({ value }) => isOutside(value));
    if (stray >= 0) yield [['marks', stray, 'value'], 'Use a value in the range'];
  }
  const hasWholeSteps = isWhole || input.type === 'slider';
  if (input.multiplies && !(hasWholeSteps && isQuantityRange({ min, max, step, start }))) {
    yield [['multiplies'], `A quantity needs a range of whole numbers within 1 to ${MAX_QUANTITY}`];
  }
}

function* choiceFaults({ choices, multiple }: InputOf<'select'>): Generator<Fault> {
  const values = choices.map(valueOfChoice);
  const twin = values.findIndex((value, index) => values.indexOf(value) < index);
  if (twin >= 0) yield [['choices', twin, 'value'], 'Another choice has this value'];
  if (!multiple && choices.filter(({ chosen }) => chosen).length > 1) {
    yield [['choices'], 'Only one can be chosen at first'];
  }
}

function startsEmpty(input: StaffInput): boolean {
  if (input.type === 'checkbox') return !input.checked;
  if (input.type === 'select') return !input.choices.some(({ chosen }) => chosen);
  if (input.type === 'select-player') return true;
  return input.type !== 'slider' && String(input.start ?? '').trim() === '';
}

function* faultsOf(input: StaffInput, earlier: StaffInput[]): Generator<Fault> {
  if (earlier.some(({ name }) => name === input.name)) {
    yield [['name'], 'Another input has this name'];
  }
  if (isQuantityInput(input) && earlier.some(isQuantityInput)) {
    yield [['multiplies'], 'Another input is the quantity already'];
  }
  if (input.disabled && (input.required || isQuantityInput(input)) && startsEmpty(input)) {
    yield [['disabled'], 'It needs an answer and starts without one, so nobody could submit'];
  }
  if (input.type === 'number' || input.type === 'slider') yield* numberFaults(input);
  if (input.type === 'select') yield* choiceFaults(input);
  if ('maxLength' in input && (input.start?.length ?? 0) > input.maxLength) {
    yield [['start'], `Use at most ${input.maxLength} characters`];
  }
  if (input.type === 'textarea' && input.minRows > input.maxRows) {
    yield [['maxRows'], 'Use at least the fewest rows'];
  }
}

export const staffInputsSchema = list(
  z.discriminatedUnion('type', INPUT_VARIANTS, 'Choose a type of input'),
  MAX_FORM_INPUTS,
)
  .superRefine((inputs, context) => {
    for (const [index, each] of inputs.entries()) {
      for (const [path, message] of faultsOf(each, inputs.slice(0, index))) {
        context.addIssue({ code: 'custom', path: [index, ...path], message });
      }
    }
  })
  .default(() => [])
  .meta(shownAs('Inputs'));
