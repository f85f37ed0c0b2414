import * as z from 'zod';
import { actionsSchema } from '../actions/actions';
import { type VisibleCondition, visibleConditions } from '../actions/checking';
import { type Condition, conditionsSchema } from '../actions/conditions';
import type { PlacedInteraction } from '../actions/interaction';
import { flag, iconField, labelField, list, names, number, shownAs, text } from '../content/fields';
import type { Reference } from '../content/kind';
import { itemKeyField } from '../items/amounts';
import type { Position } from './geometry';
import { offsetSchema } from './looks';

export const MAX_SUBMENU_DEPTH = 6;

const fieldsSchema = z.object({
  label: labelField,
  icon: iconField,
  description: text(500).optional().meta(shownAs('Description')),
  distance: number(0.1, 50).default(2.5).meta(shownAs('Distance', 'Metres.')),
  bones: names(20)
    .default(() => [])
    .meta(shownAs('Bones', 'Shown only while aiming at one of these, such as boot.')),
  offset: offsetSchema.unwrap().optional().meta(shownAs('Offset', "From the entity's centre.")),
  groups: names(100)
    .default(() => [])
    .meta(shownAs('Groups', 'Only for these jobs, gangs or character ids.')),
  items: list(itemKeyField, 20)
    .default(() => [])
    .meta(shownAs('Items', 'Only for those who hold them.')),
  anyItem: flag().default(false).meta(shownAs('Any one item is enough')),
  conditions: conditionsSchema,
  actions: actionsSchema,
});

export type TargetOption = z.output<typeof fieldsSchema> & { submenu: TargetOption[] };

function optionList(depth: number): z.ZodType<TargetOption[]> {
  const deeper =
    depth > 1 ? optionList(depth - 1) : z.array(z.never('Submenus nest 6 deep at most'));
  const submenu = deeper.default(() => []).meta(shownAs('Submenu', 'Makes this option a folder.'));
  return list(fieldsSchema.extend({ submenu }), 50);
}

export const targetOptionsSchema = optionList(MAX_SUBMENU_DEPTH)
  .default(() => [])
  .meta(shownAs('Target options', 'What players can choose while aiming at it.'));

/** An option as a client gets it. The client names one by its index at each level. */
export type OptionView = {
  label: string;
  icon?: string;
  description?: string;
  distance: number;
  bones?: string[];
  offset?: Position;
  conditions?: VisibleCondition[];
  submenu?: OptionView[];
};

/** Its own conditions, with its groups and items spelled as conditions too. */
export function conditionsOf({ groups, items, anyItem, conditions }: TargetOption): Condition[] {
  const all: Condition[] = [];
  if (groups.length > 0) all.push({ type: 'group', names: groups });
  if (items.length > 0) {
    all.push({ type: 'items', items: items.map((item) => ({ item, count: 1 })), any: anyItem });
  }
  return [...all, ...conditions];
}

export const unlessEmpty = <Entry>(entries: Entry[]) => (entries.length > 0 ? entries : undefined);

export function optionViews(options: TargetOption[]): OptionView[] {
  return options.map((option) => {
    const { label, icon, description, distance, offset } = option;
    return {
      ...{ label, icon, description, distance, offset },
      bones: unlessEmpty(option.bones),
      conditions: unlessEmpty(visibleConditions(conditionsOf(option))),
      submenu: unlessEmpty(optionViews(option.submenu)),
    };
  });
}

/** A folder's cooldown is one for all that it holds, so it gets a name if it has none. */
function sharedAs(name: string, conditions: Condition[]): Condition[] {
  return conditions.map((each) =>
    each.type === 'cooldown' ? { ...each, shared: each.shared || name } : each,
  );
}

/**
 * The chosen option, under the conditions of every folder above it. A folder cannot be chosen.
 * `owner` names the document that has the options.
 */
export function chooseOption(options: TargetOption[], path: number[], owner: string) {
  const conditions: Condition[] = [];
  let chosen: TargetOption | undefined;
  for (const [depth, index] of path.entries()) {
    chosen = (chosen?.submenu ?? options)[index];
    if (!chosen) return undefined;
    const own = conditionsOf(chosen);
    const place = `${owner}/${path.slice(0, depth + 1).join('.')}`;
    conditions.push(...(chosen.submenu.length > 0 ? sharedAs(place, own) : own));
  }
  if (!chosen || chosen.submenu.length > 0) return undefined;
  return { label: chosen.label, distance: chosen.distance, conditions, actions: chosen.actions };
}

/** Every option at every depth, with its path. */
function walk(options: TargetOption[], path: string): Array<[string, TargetOption]> {
  return options.flatMap((option, index) => [
    [`${path}.${index}.`, option] satisfies [string, TargetOption],
    ...walk(option.submenu, `${path}.${index}.submenu`),
  ]);
}

export function optionInteractions(options: TargetOption[]): PlacedInteraction[] {
  return walk(options, 'options');
}

export function optionItemReferences(options: TargetOption[]): Reference[] {
  return walk(options, 'options').flatMap(([path, { items }]) =>
    items.map((key, index) => ({ kind: 'item', key, path: `${path}items.${index}` })),
  );
}
