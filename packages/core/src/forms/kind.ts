import * as z from 'zod';
import { actionsSchema } from '../actions/actions';
import { conditionsSchema } from '../actions/conditions';
import {
  interactionCode,
  interactionReferences,
  type PlacedInteraction,
} from '../actions/interaction';
import {
  colorField,
  flag,
  iconField,
  integer,
  labelField,
  list,
  shownAs,
  text,
} from '../content/fields';
import type { JsonObject } from '../content/json';
import type { Kind } from '../content/kind';
import { openerCode, openerFields, openerView } from '../menus/openers';
import { type StaffInput, staffInputsSchema } from './staff-inputs';

export const MAX_FORM_BUTTONS = 6;

export const formButtonSchema = z.object({
  label: labelField,
  icon: iconField,
  color: colorField('Colour').optional(),
  showLocked: flag()
    .default(false)
    .meta(shownAs('Show it to others too', 'Pressing it tells them which condition is unmet.')),
  conditions: conditionsSchema,
  actions: actionsSchema,
});

export const formSchema = z.object({
  label: labelField,
  description: text(1000).optional().meta(shownAs('Description', 'Shown under the title.')),
  icon: iconField,
  width: integer(20, 60)
    .default(30)
    .meta(shownAs('Width', 'From 20 to 60. It scales with the screen.')),
  showCancel: flag().default(true).meta(shownAs('Cancel button', 'Escape cancels either way.')),
  closesOnBackdrop: flag().default(false).meta(shownAs('A click beside it cancels')),
  keepsSubmissions: flag()
    .default(true)
    .meta(shownAs('Keep submissions', 'They are listed in the dashboard.')),
  ...openerFields,
  inputs: staffInputsSchema,
  buttons: list(formButtonSchema, MAX_FORM_BUTTONS)
    .min(1, 'Add a button')
    .meta(shownAs('Buttons', 'Enter presses the first.')),
});

export type StaffForm = z.output<typeof formSchema>;
export type StaffButton = z.output<typeof formButtonSchema>;

function interactionsOf({ conditions, inputs, buttons }: StaffForm): PlacedInteraction[] {
  return [
    ['', { conditions }],
    ...inputs.map((input, index): PlacedInteraction => [`inputs.${index}.`, input]),
    ...buttons.map((button, index): PlacedInteraction => [`buttons.${index}.`, button]),
  ];
}

function possibleAnswers(input: StaffInput): JsonObject {
  const { label: _label, description: _description, icon: _icon, ...deciding } = input;
  return deciding;
}

/** Whoever decides what an input accepts decides the arguments of the code that it feeds. */
function codeOf(form: StaffForm): JsonObject {
  const code = interactionCode(interactionsOf(form));
  const written = JSON.stringify(code);
  const feeding = form.inputs
    .filter(({ name }) => written.includes(`{${name}}`))
    .sort((one, other) => (one.name < other.name ? -1 : 1));
  const inputs = feeding.length > 0 && { inputs: feeding.map(possibleAnswers) };
  return { ...openerCode(form), ...code, ...inputs };
}

export const formKind: Kind<StaffForm> = {
  name: 'form',
  singular: 'Form',
  plural: 'Forms',
  schema: formSchema,
  title: ({ label }) => label,
  references: (form) => interactionReferences(interactionsOf(form)),
  codeFields: codeOf,
  clientView: openerView,
};
