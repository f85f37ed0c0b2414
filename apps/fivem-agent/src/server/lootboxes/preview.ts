import { type LootboxPreview, type Picture, rarityChances } from '@hotdrop/core/loot';
import { type Box, countThatFits, headingOf } from './prizes';

/** `misses` is the player's count of unlucky opens. */
export function previewOf({ roller, prizes }: Box, picture: Picture, misses: number) {
  const { odds } = roller;
  const { table, rarities, pickCounts } = odds;
  const showsOdds = table.lootbox?.showsOdds;
  const all = prizes.groups.map(({ prize, chance }) => (showsOdds ? { ...prize, chance } : prize));
  const shown = all.slice(0, countThatFits(all));
  return {
    ...headingOf(odds),
    description: table.description,
    picture,
    prizes: shown,
    omitted: all.length - shown.length,
    tierChances: showsOdds ? rarityChances(odds) : undefined,
    draws: { min: Math.min(...pickCounts), max: Math.max(...pickCounts) },
    pity: table.pity && {
      tier: rarities.findIndex(({ key }) => key === table.pity?.rarity),
      within: table.pity.within,
      left: Math.max(1, table.pity.within - misses),
    },
  } satisfies LootboxPreview;
}
