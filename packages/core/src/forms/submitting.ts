import type { Action } from '../actions/actions';
import { fillActions } from '../actions/filling';
import type { Interaction } from '../actions/interaction';
import type { Json } from '../content/json';
import { conditionsAt } from '../menus/choosing';
import { type AnswerProblem, checkAnswers } from './answers';
import type { StaffButton, StaffForm } from './kind';
import type { FormValue } from './model';
import {
  buttonPath,
  formFor,
  inputPath,
  type ListedPlayer,
  type PartTest,
  shownInput,
} from './showing';
import { isQuantityInput, type StaffInput } from './staff-inputs';
import type { KeptAnswer } from './submission';

type Submitter = {
  /** Names the form's document, for its cooldowns. */
  owner: string;
  isMet: PartTest;
  players: ListedPlayer[];
};

export type AcceptedForm = Interaction & {
  ok: true;
  button: StaffButton;
  /** What actions and scripts get, by the inputs' names. An empty input has none. */
  values: Record<string, Json>;
  answers: KeptAnswer[];
  /** The players whom the answers name. */
  named: ListedPlayer[];
};

export type RefusedForm = { ok: false; label: string; problem: AnswerProblem };

type Answered = { input: StaffInput; value: FormValue };

function playersIn({ input, value }: Answered, players: ListedPlayer[]): ListedPlayer[] {
  const chosen: unknown[] = input.type === 'select-player' ? [value].flat() : [];
  return chosen.flatMap((id) => players.filter(({ characterId }) => characterId === id));
}

function valueForActions(answered: Answered, players: ListedPlayer[]): Json {
  const { input, value } = answered;
  if (input.type !== 'select-player' || input.gives === 'characterId') return value;
  const sources = playersIn(answered, players).map(({ source }) => source);
  return input.multiple ? sources : (sources[0] ?? null);
}

function choiceLabels(answered: Answered, players: ListedPlayer[]): string[] | undefined {
  const { input, value } = answered;
  if (input.type === 'select-player') {
    return playersIn(answered, players).map(({ name, characterId }) => `${name} (${characterId})`);
  }
  const shown = shownInput(input, players);
  if (shown.type !== 'select') return undefined;
  const chosen: unknown[] = [value].flat();
  return shown.choices.filter((each) => chosen.includes(each.value)).map(({ label }) => label);
}

/**
 * What a player's submission comes to. `button` counts the buttons that they see, and one that they
 * do not have gives undefined. Answers to inputs that they do not have are dropped.
 */
export function submitForm(
  form: StaffForm,
  given: { button: number; answers: unknown },
  { owner, isMet, players }: Submitter,
): AcceptedForm | RefusedForm | undefined {
  const { inputs, buttons } = formFor(form, isMet);
  const button = buttons[given.button];
  if (!button) return undefined;
  const shown = inputs.map((input) => shownInput(input, players));
  const checked = checkAnswers({ inputs: shown }, given.answers);
  if (!checked.ok) {
    return inputs.flatMap(({ name, label }): RefusedForm[] => {
      const problem = checked.problems.get(name);
      return problem ? [{ ok: false, label, problem }] : [];
    })[0];
  }

  const clean = new Map(Object.entries(checked.answers));
  const answered = inputs.flatMap((input): Answered[] => {
    const value = clean.get(input.name);
    return value === undefined ? [] : [{ input, value }];
  });
  const values = Object.fromEntries(
    answered.map((each) => [each.input.name, valueForActions(each, players)]),
  );
  const blanks = Object.fromEntries(form.inputs.map(({ name }) => [name, null]));
  const times = Number(answered.find(({ input }) => isQuantityInput(input))?.value ?? 1);
  const used = answered.filter(({ value }) => value !== false).map(({ input }) => input);

  return {
    ok: true,
    button,
    values,
    conditions: [
      ...conditionsAt(owner, [], form.conditions),
      ...used.flatMap((input) => conditionsAt(owner, inputPath(input), input.conditions)),
      ...conditionsAt(owner, buttonPath(button), button.conditions),
    ],
    actions: fillActions(button.actions, { ...blanks, ...values }, times),
    answers: inputs.map(({ name, label }) => {
      const own = answered.find(({ input }) => input.name === name);
      return { name, label, value: own?.value, choices: own && choiceLabels(own, players) };
    }),
    named: answered.flatMap((each) => playersIn(each, players)),
  };
}

/** Names in braces that no input would fill in, such as that of one which has been renamed. */
export function strayPlaceholders(actions: Action[], names: string[]): string[] {
  const written = [...JSON.stringify(actions).matchAll(/\{(\w+)\}/g)].map(([, name = '']) => name);
  return [...new Set(written)].filter((name) => name !== 'source' && !names.includes(name));
}
