import type { Form, FormButton, FormSubmission } from '@hotdrop/core/forms';
import { t } from '../../shared/locale';
import { Given } from '../scripts/script-table';
import { realColor } from './colors';
import { iconAt, readInput, type ScriptInput, textAt } from './script-inputs';

export type FormResult = Record<string, unknown>;

export type ScriptForm = { form: Form; resultOf(submission: FormSubmission): FormResult };

type ScriptButton = { button: FormButton; action?: unknown };

const ACTION = '_action';
// MessagePack would make the second the result's prototype.
const RESERVED_NAMES = [ACTION, '__proto__'];

function readInputs(given: Given): ScriptInput[] {
  const taken = new Set(RESERVED_NAMES);
  return given.list().map((each) => {
    const read = readInput(each);
    if (taken.has(read.input.name)) each.get('name').refuse('a name that is not yet taken');
    taken.add(read.input.name);
    return read;
  });
}

function readButtons(options: Given): ScriptButton[] {
  const buttons = (options.find('buttons')?.list() ?? []).map((given) => ({
    button: {
      text: given.get('text').text(),
      icon: iconAt(given, 'icon'),
      color: realColor(textAt(given, 'color')),
    },
    action: given.find('action')?.value,
  }));
  if (buttons.length > 0) return buttons;
  const button = {
    text: textAt(options, 'submitText') ?? t('form.confirm'),
    icon: iconAt(options, 'submitIcon'),
    color: realColor(textAt(options, 'submitColor')),
  };
  return [{ button }];
}

function readWidth(options: Given): string | undefined {
  const width = textAt(options, 'width');
  return width && Number(width) > 0 ? `${width}px` : width;
}

/** Throws an error that names the field, if anything is malformed. */
export function readForm(title: Given, givenInputs: Given, givenOptions: Given): ScriptForm {
  const options = givenOptions.optional ?? new Given({}, 'options');
  const inputs = readInputs(givenInputs);
  const buttons = readButtons(options);
  return {
    form: {
      title: title.text(),
      description: textAt(options, 'description'),
      icon: iconAt(options, 'icon'),
      width: readWidth(options),
      inputs: inputs.map(({ input }) => input),
      buttons: buttons.map(({ button }) => button),
      hasCancel: options.find('showCancel')?.flag() ?? true,
      closesOnBackdrop: !options.find('disableClickOutside')?.flag(),
    },
    resultOf({ button, answers }) {
      const answered = new Map(Object.entries(answers));
      const fields = inputs.map(({ input: { name }, resultOf }) => [
        name,
        resultOf(answered.get(name)),
      ]);
      const all = [...fields, [ACTION, buttons[button]?.action]];
      return Object.fromEntries(all.filter(([, value]) => value !== undefined));
    },
  };
}
