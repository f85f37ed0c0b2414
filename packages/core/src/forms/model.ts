// One model for every form, whoever made it. It is plain JSON, so it reaches the page as it is.

export type FormChoice = { label: string; value: string };

export type FormValue = string | number | boolean | string[];

/** By the inputs' names. An input that was left empty has none. */
export type FormAnswers = Record<string, FormValue>;

type Choosing = { isSearchable?: boolean; isMultiple?: boolean; placeholder?: string };

export type FormControl =
  | { type: 'text'; placeholder?: string; maxLength?: number }
  | { type: 'textarea'; placeholder?: string; maxLength?: number; minRows: number; maxRows: number }
  | { type: 'number'; placeholder?: string; min?: number; max?: number; isWhole?: boolean }
  /** For `select-player`, whoever opens the form fills in the choices. */
  | ({ type: 'select' | 'select-player'; choices: FormChoice[] } & Choosing)
  | { type: 'checkbox' }
  | {
      type: 'slider';
      min: number;
      max: number;
      step: number;
      marks?: Array<{ value: number; label?: string }>;
    };

export type FormInput = FormControl & {
  name: string;
  label?: string;
  description?: string;
  icon?: string;
  /** It keeps its default, whatever a client sends. */
  isDisabled?: boolean;
  /** It cannot be left empty, or unticked. */
  isRequired?: boolean;
  defaultValue?: FormValue;
};

export type FormButton = { text: string; icon?: string; color?: string };

export type Form = {
  title: string;
  description?: string;
  icon?: string;
  /** A CSS length. */
  width?: string;
  inputs: FormInput[];
  /** At least one. Enter presses the first. */
  buttons: FormButton[];
  hasCancel: boolean;
  closesOnBackdrop: boolean;
};

/** `button` is an index, from 0. */
export type FormSubmission = { button: number; answers: FormAnswers };
