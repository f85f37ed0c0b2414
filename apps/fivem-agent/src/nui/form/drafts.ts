import {
  type Form,
  type FormInput,
  type FormValue,
  snapToSlider,
  startingValue,
} from '@hotdrop/core/forms';
import { useState } from 'react';

/** What a control holds. A number is the text as typed, and a select always has a list. */
export type Draft = FormValue | undefined;

export type ControlProps<Type extends FormInput['type']> = {
  input: FormInput & { type: Type };
  draft: Draft;
  onChange(draft: Draft): void;
  /** For the element that takes the focus. */
  attributes: {
    id: string;
    disabled: boolean | undefined;
    'aria-label': string;
    'aria-invalid': boolean;
    'aria-required': boolean | undefined;
    'aria-describedby': string;
  };
};

const DECIMAL = /^[-+]?(\d+\.?\d*|\.\d+)$/;

/** Text that is no number stays text, to be refused. "1,500" could mean two things. */
export function parseNumber(draft: Draft): Draft {
  if (typeof draft !== 'string') return draft;
  const text = draft.trim();
  return DECIMAL.test(text) ? Number(text) : text;
}

/** The form can change under the player: a choice goes, or a slider's range moves. */
function fitted(input: FormInput, draft: Draft): Draft {
  if (input.type === 'slider') return snapToSlider(input, Number(draft));
  if (!('choices' in input)) return draft;
  const offered = [draft]
    .flat()
    .flatMap((value) => input.choices.find((choice) => choice.value === value)?.value ?? []);
  return input.isMultiple ? offered : offered.slice(0, 1);
}

function answerOf(input: FormInput, draft: Draft): Draft {
  if (input.type === 'number') return parseNumber(draft);
  return 'choices' in input && !input.isMultiple && Array.isArray(draft) ? draft[0] : draft;
}

const keyOf = ({ type, name }: FormInput) => `${type}:${name}`;

/** Keeps only what the player has changed, so every other input follows its latest default. */
export function useDrafts() {
  const [edits, setEdits] = useState(new Map<string, Draft>());

  function of(input: FormInput): Draft {
    const isEdited = !input.isDisabled && edits.has(keyOf(input));
    return fitted(input, isEdited ? edits.get(keyOf(input)) : startingValue(input));
  }

  return {
    of,
    set: (input: FormInput, draft: Draft) =>
      setEdits((before) => new Map(before).set(keyOf(input), draft)),
    answersTo: ({ inputs }: Form) =>
      Object.fromEntries(inputs.map((input) => [input.name, answerOf(input, of(input))])),
  };
}
