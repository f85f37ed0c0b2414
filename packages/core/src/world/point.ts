import * as z from 'zod';
import { type Action, stashFields, stashNameSchema } from '../actions/actions';
import { type VisibleCondition, visibleConditions } from '../actions/checking';
import {
  type Interaction,
  interactionCode,
  interactionReferences,
  interactionSchema,
} from '../actions/interaction';
import { flag, integer, keyOf, labelField, list, requiredText, shownAs } from '../content/fields';
import type { Kind, Reference } from '../content/kind';
import { revisionOf } from '../content/revision';
import { grantSchema, itemReferences } from '../items/amounts';
import type { PointUse } from './built-in-point-types';
import { blipSchema, markerSchema } from './looks';
import { bucketField, placeField } from './position';
import { unlessEmpty } from './target-options';

const dropSchema = z
  .object({
    type: z.literal('drop'),
    items: list(grantSchema, 50)
      .default(() => [])
      .meta(shownAs('Items')),
    table: keyOf('Loot table', 'Choose a loot table').optional(),
    respawnSeconds: integer(1, 31_000_000).default(600).meta(shownAs('Back after', 'Seconds.')),
    per: z.enum(['character', 'server']).default('server').meta(shownAs('For each')),
  })
  .refine(({ items, table }) => items.length > 0 || table, {
    path: ['items'],
    error: 'Add an item or choose a loot table',
  });

const useSchema = z.discriminatedUnion(
  'type',
  [
    z.object({
      type: z.literal('stash'),
      stash: stashNameSchema
        .optional()
        .meta(shownAs('Shared name', 'Points and actions with one name open the same stash.')),
      ...stashFields,
    }),
    z.object({ type: z.literal('shop'), shop: keyOf('Shop', 'Choose a shop') }),
    z.object({
      type: z.literal('crafting'),
      bench: requiredText(100, 'Enter a bench').meta(shownAs('Bench', 'As recipes name it.')),
    }),
    dropSchema,
    z.object({ type: z.literal('custom') }),
  ],
  'Choose what it is',
);

export const worldPointSchema = z.object({
  label: labelField,
  enabled: flag().default(true).meta(shownAs('Enabled')),
  position: placeField,
  bucket: bucketField,
  use: useSchema.meta(shownAs('What it is')),
  type: keyOf('Point type', 'Choose a point type').optional(),
  blip: blipSchema.optional().meta(shownAs('Its own map blip', "In place of its type's.")),
  marker: markerSchema.optional().meta(shownAs('Its own marker', "In place of its type's.")),
  ...interactionSchema.shape,
});

export type WorldPoint = z.output<typeof worldPointSchema>;

export type PointView = Omit<WorldPoint, 'use' | 'conditions' | 'actions'> & {
  use: PointUse;
  conditions?: VisibleCondition[];
  revision: number;
};

export const pointRevision = ({ use, conditions, actions }: WorldPoint) =>
  revisionOf({ use, conditions, actions });

/** What using a point comes to. A stash without a name goes by the point's key. */
export function pointInteraction(key: string, point: WorldPoint): Interaction {
  const { use, label, conditions, actions } = point;
  const before = (...own: Action[]) => ({ conditions, actions: [...own, ...actions] });
  switch (use.type) {
    case 'stash':
      return before({ ...use, type: 'openStash', stash: use.stash ?? `point:${key}`, label });
    case 'shop':
      return before({ ...use, type: 'openShop' });
    case 'crafting':
      return before({ ...use, type: 'openBench' });
    case 'custom':
      return before();
    case 'drop': {
      const gives = use.items.map((grant): Action => ({ type: 'give', ...grant }));
      const rolls: Action[] = use.table ? [{ type: 'rollLoot', table: use.table }] : [];
      const respawn = { type: 'cooldown', seconds: use.respawnSeconds, per: use.per } as const;
      return { ...before(...gives, ...rolls), conditions: [...conditions, respawn] };
    }
  }
}

function useReferences({ use, type }: WorldPoint): Reference[] {
  const to = (kind: string, key: string | undefined, path: string) =>
    key ? [{ kind, key, path }] : [];
  return [
    ...to('pointType', type, 'type'),
    ...(use.type === 'shop' ? to('shop', use.shop, 'use.shop') : []),
    ...(use.type === 'drop' ? to('lootTable', use.table, 'use.table') : []),
    ...(use.type === 'drop' ? itemReferences(use.items, 'use.items') : []),
  ];
}

export const pointKind: Kind<WorldPoint> = {
  name: 'point',
  singular: 'Point',
  plural: 'Points',
  schema: worldPointSchema,
  title: (point) => point.label,
  references: (point) => [...useReferences(point), ...interactionReferences([['', point]])],
  codeFields: (point) => interactionCode([['', point]]),

  clientView(point): PointView {
    const { use, conditions, actions: _serverOnly, ...looks } = point;
    const visible = unlessEmpty(visibleConditions(conditions));
    return { ...looks, use: use.type, conditions: visible, revision: pointRevision(point) };
  },
};
