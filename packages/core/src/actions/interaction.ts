import * as z from 'zod';
import type { JsonObject } from '../content/json';
import type { Reference } from '../content/kind';
import { itemReferences } from '../items/amounts';
import { type Action, actionsSchema, CODE_ACTIONS } from './actions';
import { type Condition, conditionsSchema } from './conditions';

/** What every kind embeds wherever a player can set something off. */
export const interactionSchema = z.object({ conditions: conditionsSchema, actions: actionsSchema });

export type Interaction = z.output<typeof interactionSchema>;

/** An interaction, and the path of the object that holds it, with a final dot unless empty. */
export type PlacedInteraction = [path: string, interaction: Partial<Interaction> | undefined];

function conditionReferences(condition: Condition, path: string): Reference[] {
  if (condition.type === 'items') return itemReferences(condition.items, `${path}.items`);
  if (condition.type !== 'trait') return [];
  return [{ kind: 'trait', key: condition.trait, path: `${path}.trait` }];
}

function actionReferences(action: Action, path: string): Reference[] {
  const to = (kind: string, key: string, field: string) => [
    { kind, key, path: `${path}.${field}` },
  ];
  if (action.type === 'give' || action.type === 'take') return to('item', action.item, 'item');
  if ('table' in action) return to('lootTable', action.table, 'table');
  if (action.type === 'openMenu') return to('menu', action.menu, 'menu');
  if (action.type === 'openRadial') return to('radial', action.radial, 'radial');
  if (action.type === 'openForm') return to('form', action.form, 'form');
  return action.type === 'openShop' ? to('shop', action.shop, 'shop') : [];
}

export function interactionReferences(placed: PlacedInteraction[]): Reference[] {
  return placed.flatMap(([path, { conditions = [], actions = [] } = {}]) => [
    ...conditions.flatMap((each, index) => conditionReferences(each, `${path}conditions.${index}`)),
    ...actions.flatMap((each, index) => actionReferences(each, `${path}actions.${index}`)),
  ]);
}

/** One field for each list, so that adding or moving a harmless action needs no permission. */
export function interactionCode(placed: PlacedInteraction[]): JsonObject {
  const found = placed.flatMap(([path, { actions = [] } = {}]) => {
    const code = actions.filter(({ type }) => CODE_ACTIONS.includes(type));
    return code.length > 0 ? [[`${path}actions`, code]] : [];
  });
  return Object.fromEntries(found);
}
