import type { Form, FormAnswers, FormInput, FormValue } from './model';

/** For an input that sets no `maxLength`. */
export const DEFAULT_MAX_LENGTH = { text: 1000, textarea: 10_000 };

/** The agent has a string for each reason, `form.problem.<reason>`, with `{limit}` in it. */
export type AnswerProblem =
  | { reason: 'required' | 'invalid' | 'notNumber' | 'notWhole' | 'notOffered'; limit?: undefined }
  | { reason: 'tooLong' | 'tooLow' | 'tooHigh' | 'offStep'; limit: number };

/** Problems are by the inputs' names, in the form's order. */
export type CheckedAnswers =
  { ok: true; answers: FormAnswers } | { ok: false; problems: Map<string, AnswerProblem> };

type Input<Type extends FormInput['type']> = FormInput & { type: Type };
type Reading = { value?: FormValue; problem?: AnswerProblem };

const STEP_TOLERANCE = 1e-6;
// Controls, halves of a character, and marks that reverse the text around them.
const UNPRINTABLE = /[^\P{Cc}\n]|[\p{Cs}\u202a-\u202e\u2066-\u2069]/gu;

function readText(input: Input<'text' | 'textarea'>, given: unknown): Reading {
  if (typeof given !== 'string') return { problem: { reason: 'invalid' } };
  const limit = input.maxLength ?? DEFAULT_MAX_LENGTH[input.type];
  if (given.length > limit) return { problem: { reason: 'tooLong', limit } };
  const spaces = input.type === 'text' ? /[\t\n]/g : /\t/g;
  return { value: given.replace(spaces, ' ').replace(UNPRINTABLE, '').trim() || undefined };
}

function readNumber(input: Input<'number' | 'slider'>, given: unknown): Reading {
  if (typeof given !== 'number' || !Number.isFinite(given)) {
    return { problem: { reason: 'notNumber' } };
  }
  const { min = -Number.MAX_SAFE_INTEGER, max = Number.MAX_SAFE_INTEGER } = input;
  if (given < min) return { problem: { reason: 'tooLow', limit: min } };
  if (given > max) return { problem: { reason: 'tooHigh', limit: max } };
  if (input.type === 'number') {
    const isAllowed = !input.isWhole || Number.isInteger(given);
    return isAllowed ? { value: given } : { problem: { reason: 'notWhole' } };
  }
  const value = snapToSlider(input, given);
  const isOnStep = Math.abs(value - given) <= input.step * STEP_TOLERANCE;
  return isOnStep ? { value } : { problem: { reason: 'offStep', limit: input.step } };
}

function readChoice(input: Input<'select' | 'select-player'>, given: unknown): Reading {
  if (Array.isArray(given) !== Boolean(input.isMultiple)) return { problem: { reason: 'invalid' } };
  const wanted = new Set([given].flat());
  const offered = new Set(input.choices.map(({ value }) => value));
  const chosen = [...offered].filter((value) => wanted.has(value));
  if (chosen.length < wanted.size) return { problem: { reason: 'notOffered' } };
  return { value: input.isMultiple && chosen.length > 0 ? chosen : chosen[0] };
}

function read(input: FormInput, given: unknown): Reading {
  if (given === undefined || given === null || given === '') return { value: blankValue(input) };
  switch (input.type) {
    case 'text':
    case 'textarea':
      return readText(input, given);
    case 'number':
    case 'slider':
      return readNumber(input, given);
    case 'select':
    case 'select-player':
      return readChoice(input, given);
    case 'checkbox':
      return typeof given === 'boolean' ? { value: given } : { problem: { reason: 'invalid' } };
  }
}

/** A checkbox and a slider are never empty. */
function blankValue(input: FormInput): FormValue | undefined {
  if (input.type === 'checkbox') return false;
  return input.type === 'slider' ? input.min : undefined;
}

/** The nearest value that a slider can stand on. */
export function snapToSlider(slider: { min: number; max: number; step: number }, value: number) {
  const { min, max, step } = slider;
  const last = Math.floor((max - min) / step + STEP_TOLERANCE);
  const steps = Math.max(0, Math.min(last, Math.round((value - min) / step)));
  // Three steps of 0.1 are 0.30000000000000004.
  return Number((min + steps * step).toFixed(10));
}

/** What an input holds until the player changes it. */
export function startingValue(input: FormInput): FormValue | undefined {
  const value = input.defaultValue ?? blankValue(input);
  if (input.type === 'slider' && typeof value === 'number') return snapToSlider(input, value);
  return value;
}

function checkAnswer(input: FormInput, given: unknown): Reading {
  if (input.isDisabled) return { value: startingValue(input) };
  const { value, problem } = read(input, given);
  const isMissing = input.isRequired && (value === undefined || value === false);
  return { value, problem: problem ?? (isMissing ? { reason: 'required' } : undefined) };
}

/**
 * Takes anything at all. Clean answers hold only the form's own inputs, with text trimmed and
 * choices in the order in which they are offered.
 */
export function checkAnswers(form: Pick<Form, 'inputs'>, given: unknown): CheckedAnswers {
  const fields = new Map(typeof given === 'object' && given ? Object.entries(given) : []);
  const answers = new Map<string, FormValue>();
  const problems = new Map<string, AnswerProblem>();
  for (const input of form.inputs) {
    const { value, problem } = checkAnswer(input, fields.get(input.name));
    if (problem) problems.set(input.name, problem);
    else if (value !== undefined) answers.set(input.name, value);
  }
  return problems.size > 0
    ? { ok: false, problems }
    : { ok: true, answers: Object.fromEntries(answers) };
}
