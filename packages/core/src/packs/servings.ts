import type { JsonObject } from '../content/json';
import type { Exchange, Grant, Stack } from '../inventory/types';
import { packKey } from './pack-item';
import { type PlacedPack, placedPackHolder } from './placed';
import { MAX_SERVINGS } from './settings';

/** A kind of pack, on the inventory in use. */
export type PackRules = {
  /** What it holds. */
  item: string;
  /** The servings of a new one, and of one that does not say. */
  size: number;
  /** Without metadata, a pack in an inventory can only be a full one. */
  keepsMetadata: boolean;
};

/** Undefined if a script has written something there that is no number of servings. */
export function servingsIn(metadata: JsonObject | undefined, size: number): number | undefined {
  const servings = metadata?.servings ?? size;
  const isCount = typeof servings === 'number' && Number.isFinite(servings) && servings >= 1;
  return isCount ? Math.min(Math.floor(servings), MAX_SERVINGS) : undefined;
}

const loose = (item: string, count: number): Grant => ({ item, count, isReturned: true });

/** With `rewritten`, the pack stays where it lies and gets that metadata. */
export type Serving = Exchange & { left: number; rewritten?: JsonObject };

/** What one use of a held pack changes. */
export function planServing(rules: PackRules, stack: Stack, servings: number): Serving {
  const served = rules.keepsMetadata ? 1 : servings;
  const left = servings - served;
  const takes = [{ item: stack.item, count: 1, stackId: stack.id }];
  const grants = [loose(rules.item, served)];
  if (left === 0) return { takes, grants, left };

  const metadata = { ...stack.metadata, servings: left };
  if (stack.count === 1) return { takes: [], grants, left, rewritten: metadata };
  // The server's own definition lets them stack, and only one of them is being opened.
  return { takes, grants: [...grants, { ...loose(stack.item, 1), metadata }], left };
}

/** What a player gets from a placed pack, and how many servings stay in it. */
export type Helping = { grant: Grant; left: number };

export function oneServingOf({ item, servings }: PlacedPack): Helping {
  return { grant: loose(item, 1), left: servings - 1 };
}

/** `metadata` is what the pack had when it was put down. */
export function allOf(pack: PlacedPack, rules: PackRules, metadata?: JsonObject): Helping {
  const { id, item, servings } = pack;
  if (!rules.keepsMetadata && servings !== rules.size) {
    return { grant: loose(item, servings), left: 0 };
  }
  const whole = { item: packKey(item), count: 1, metadata: { ...metadata, servings } };
  return { grant: { ...whole, movedFrom: placedPackHolder(id) }, left: 0 };
}
