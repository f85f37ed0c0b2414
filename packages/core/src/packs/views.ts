import * as z from 'zod';
import { headingSchema, positionSchema } from '../world/position';
import { type PlacedPack, placedPackIdSchema } from './placed';

/** How far from a player a pack can be put down, and used. */
export const PLACING_METRES = 4;
export const PACK_REACH_METRES = 2.5;

export const SHOWCASE_MODES = ['basic', 'static', 'advanced'] as const;
export type ShowcaseMode = (typeof SHOWCASE_MODES)[number];

/** What a game client is told of a pack near it. */
export type PackView = Pick<
  PlacedPack,
  'id' | 'item' | 'servings' | 'prop' | 'position' | 'heading'
> & {
  /** Its height is a guess, or missing, and the game has to find the ground. */
  snaps: boolean;
};

export function packViewOf(pack: PlacedPack): PackView {
  const { id, item, servings, prop, position, heading, characterId } = pack;
  return { id, item, servings, prop, position, heading, snaps: characterId === undefined };
}

export type PackPreview = { prop: string; canServe: boolean };

export type PackMessage =
  | { type: 'sight'; put: PackView[]; removed: string[]; mayDebug: boolean }
  | ({ type: 'preview' } & PackPreview)
  | { type: 'debug'; pack: PlacedPack };

/** `place` and `serve` answer a preview, and are about the pack that was used to start it. */
export const packRequestSchema = z.discriminatedUnion('type', [
  z.object({ type: z.literal('place'), position: positionSchema, heading: headingSchema }),
  z.object({ type: z.literal('serve') }),
  z.object({ type: z.literal(['use', 'pickUp', 'debug']), packId: placedPackIdSchema }),
]);

export type PackRequest = z.output<typeof packRequestSchema>;
