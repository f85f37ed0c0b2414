import type { Prize, Random, Reel, Roll } from '@hotdrop/core/loot';
import { t } from '../../shared/locale';
import { type Box, countThatFits, headingOf, type Prizes } from './prizes';

const CELLS = 100;
/** The 70th to the 95th cell. */
const STOPS = { first: 69, count: 26 };

const nothing = (): Prize => ({ type: 'nothing', label: t('loot.empty'), min: 0, max: 0, tier: 0 });

/** The rarest first. */
function winningsOf({ picks }: Roll, { byOutcome }: Prizes): Array<[Prize, number]> {
  const counts = new Map<Prize, number>();
  for (const { outcome, count } of picks) {
    const prize = byOutcome.get(outcome);
    if (prize && count > 0) counts.set(prize, (counts.get(prize) ?? 0) + count);
  }
  return [...counts].sort(([a], [b]) => b.tier - a.tier);
}

/** Where the odds are hidden every prize passes equally often, or counting would reveal them. */
function drawFiller({ roller, prizes }: Box, random: Random): Prize {
  const { groups, byOutcome } = prizes;
  const drawn = roller.odds.table.lootbox?.showsOdds
    ? byOutcome.get(roller.draw(random))
    : groups[Math.floor(random() * groups.length)]?.prize;
  return drawn ?? nothing();
}

/** The show around a roll that has been made already. */
export function reelOf(id: string, box: Box, roll: Roll, random: Random): Reel {
  const winnings = winningsOf(roll, box.prizes);
  const [lastPick] = roll.picks.slice(-1);
  const miss = (lastPick && box.prizes.byOutcome.get(lastPick.outcome)) ?? nothing();
  const winner = winnings[0]?.[0] ?? miss;
  const stopsAt = STOPS.first + Math.floor(random() * STOPS.count);
  const cells = Array.from({ length: CELLS }, (_, index) =>
    index === stopsAt ? winner : drawFiller(box, random),
  );

  const faces = [...new Set([winner, ...winnings.map(([prize]) => prize), ...cells])];
  const withImages = countThatFits(faces);
  return {
    ...headingOf(roll.odds),
    id,
    faces: faces.map((face, index) => (index < withImages ? face : { ...face, image: undefined })),
    strip: cells.map((prize) => faces.indexOf(prize)),
    stopsAt,
    won: winnings.map(([prize, count]) => ({ face: faces.indexOf(prize), count })),
  };
}
