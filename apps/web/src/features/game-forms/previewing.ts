import {
  type Form,
  formButtonSchema,
  formSchema,
  INPUT_VARIANTS,
  type ListedPlayer,
  type StaffInput,
  shownForm,
} from '@hotdrop/core/forms';
import * as z from 'zod';
import { innermost } from '../forms/describe-field';

type Typed = Record<string, unknown>;

const UNTITLED = { label: 'Untitled' };

const SAMPLE_PLAYERS: ListedPlayer[] = [1, 2, 3].map((source) => ({
  source,
  characterId: `char${source}`,
  name: `Player ${source}`,
}));

/** The fields that are valid so far, and of a list the entries that are. */
function validPart({ shape }: { shape: z.ZodRawShape }, typed: Typed): Typed {
  const fields = Object.entries(shape).flatMap(([name, field]) => {
    const [list, given] = [innermost(field), typed[name]];
    const value =
      list instanceof z.ZodArray && Array.isArray(given)
        ? given.filter((entry) => z.safeParse(list.element, entry).success)
        : given;
    return z.safeParse(field, value).success ? [[name, value]] : [];
  });
  return Object.fromEntries(fields);
}

function inputOf(typed: Typed, index: number): StaffInput[] {
  const variant = INPUT_VARIANTS.find(({ shape }) => shape.type.value === typed.type);
  if (!variant) return [];
  const standIns = { ...UNTITLED, choices: [UNTITLED] };
  // Two inputs have one name while it is being typed, and the page tells them apart by it.
  const input = variant.parse({ ...standIns, ...validPart(variant, typed), name: `input${index}` });
  return [input.type === 'slider' ? { ...input, max: Math.max(input.min, input.max) } : input];
}

/** The form as it is being typed, with every input and button, whatever their conditions. */
export function previewOf(typed: Typed & { inputs?: Typed[]; buttons?: Typed[] }): Form {
  const { inputs = [], buttons = [], ...fields } = typed;
  const frame = formSchema.parse({
    ...UNTITLED,
    buttons: [UNTITLED],
    ...validPart(formSchema, fields),
  });
  const ownButtons = buttons.map((button) =>
    formButtonSchema.parse({ ...UNTITLED, ...validPart(formButtonSchema, button) }),
  );
  const form = {
    ...frame,
    inputs: inputs.flatMap(inputOf),
    buttons: ownButtons.length > 0 ? ownButtons : frame.buttons,
  };
  return shownForm(form, SAMPLE_PLAYERS);
}
