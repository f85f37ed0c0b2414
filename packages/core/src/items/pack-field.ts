import { isJsonObject, type Json } from '../content/json';
import { unknownFields } from '../content/validate';
import { type PackSettings, packSettingsSchema } from '../packs/settings';

/** With a warning but no settings, the field belongs in `extra`. With neither, there is no pack. */
type PackField = { settings?: PackSettings; warning?: string };

const HASHED_NAME = /^`(\w+)`$/;

const unreadable = (reason: string): PackField => ({
  warning: `pack cannot be read, so it is kept under Other fields and makes no pack. ${reason}.`,
});

/** Files write a model as often in backticks as in quotes. */
function modelName(prop: Json | undefined): Json | undefined {
  if (!isJsonObject(prop) || typeof prop.$lua !== 'string') return prop || undefined;
  return HASHED_NAME.exec(prop.$lua)?.[1] ?? prop;
}

/** Reads `pack = { … }` of an item in a Lua file, or in a script's table. */
export function readPackField(given: Json): PackField {
  const isEmpty = typeof given === 'object' && Object.keys(given ?? {}).length === 0;
  if (given === false || isEmpty) return {};
  if (!isJsonObject(given) || '$lua' in given) {
    return unreadable('Write it as { enabled = true, amount = 6 }');
  }
  const isStuck = given.placementRequired === true && !given.canPlace;
  const parsed = packSettingsSchema.safeParse({
    ...given,
    prop: modelName(given.prop),
    ...(isStuck && { placementRequired: false }),
  });
  if (!parsed.success) {
    const problems = parsed.error.issues.map(
      ({ path, message }) => `${path.join('.')}: ${message}`,
    );
    return unreadable(problems.join('; '));
  }
  const [unknown] = unknownFields(given, parsed.data);
  if (unknown) return unreadable(`Packs have no field ${JSON.stringify(unknown.slice(0, 60))}`);
  if (!isStuck) return { settings: parsed.data };
  const warning = 'pack has placementRequired without canPlace, so it is used from the inventory.';
  return { settings: parsed.data, warning };
}
