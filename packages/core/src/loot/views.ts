// What a game client is told of a lootbox. Bonus items, metadata and reward data are never in it.

/** `image` is an address that a page can load. */
export type Picture = { image?: string; imageHash?: string };

/** How an outcome looks. `tier` is an index into its box's `tiers`. */
export type Prize = Picture & {
  type: 'item' | 'money' | 'nothing';
  label: string;
  min: number;
  max: number;
  tier: number;
};

export type BoxHeading = {
  key: string;
  label: string;
  /** From the commonest to the rarest. */
  tiers: Array<{ label: string; color: string }>;
};

export type Reel = BoxHeading & {
  id: string;
  /** Each once. `strip` and `won` hold indices into it. */
  faces: Prize[];
  strip: number[];
  /** The index in `strip` of the rarest thing that was won. */
  stopsAt: number;
  /** The rarest first. Empty if the case held nothing. */
  won: Array<{ face: number; count: number }>;
};

/** A chance is that of one draw, from 0 to 1. A box that hides its odds has none. */
export type LootboxPreview = BoxHeading & {
  description: string;
  picture: Picture;
  prizes: Array<Prize & { chance?: number }>;
  /** How many more prizes there are than fit in one message. */
  omitted: number;
  tierChances?: number[];
  draws: { min: number; max: number };
  /** `left` is the number of opens within which this player is sure of that tier. */
  pity?: { tier: number; within: number; left: number };
};

export type LootboxMessage =
  | { type: 'reel'; reel: Reel }
  /** Unless the player has received all of it, the rest is kept for them. */
  | { type: 'settled'; id: string; isReceived: boolean }
  | { type: 'preview'; preview: LootboxPreview }
  | { type: 'close' };

export type LootboxRequest = { type: 'claim'; id: string } | { type: 'preview'; key: string };
