import * as z from 'zod';
import { flag, integer, shownAs, text } from '../content/fields';

export const DEFAULT_PACK_PROP = 'v_serv_abox_02';
export const MAX_SERVINGS = 1000;

export const packSettingsSchema = z
  .object({
    enabled: flag().default(true).meta(shownAs('Enabled')),
    amount: integer(1, MAX_SERVINGS)
      .default(6)
      .meta(shownAs('Servings', 'In a new pack. Those that exist keep theirs.')),
    canPlace: flag()
      .default(false)
      .meta(shownAs('Can be placed', 'Anyone can take from it there.')),
    prop: text(100)
      .optional()
      .meta(shownAs('Prop', `The placed pack's model. Empty is ${DEFAULT_PACK_PROP}, a box.`)),
    placementRequired: flag()
      .default(false)
      .meta(shownAs('Must be placed', 'It cannot be used from the inventory.')),
  })
  .refine(({ canPlace, placementRequired }) => canPlace || !placementRequired, {
    path: ['placementRequired'],
    error: 'Allow placing it, or nobody could use it',
  });

export type PackSettings = z.output<typeof packSettingsSchema>;
