import type { LootboxPreview, Reel } from '@hotdrop/core/loot';

export const SPIN_MS = 5000;

/** While it is `stopped`, the server has yet to say what became of the reward. */
export type SpinPhase = 'spinning' | 'stopped' | 'received' | 'waiting';

export type LootboxView =
  { type: 'spin'; reel: Reel; phase: SpinPhase } | { type: 'preview'; preview: LootboxPreview };

export type LootboxAction = 'preview';
