import { LootRoller } from '@hotdrop/core/loot';
import { expect, test } from 'vitest';
import {
  chiSquaredDeviate,
  GUN_CASE,
  oddsOf,
  seeded,
} from '../../../packages/core/test/loot/tables';
import { prizesOf } from '../src/server/lootboxes/prizes';
import { reelOf } from '../src/server/lootboxes/reel';

function spin(table, times, look = {}) {
  const roller = new LootRoller(oddsOf({ top: { lootbox: {}, ...table } }));
  const box = { roller, prizes: prizesOf(roller.odds, ({ item }) => ({ label: item, ...look })) };
  const random = seeded('reel');
  return Array.from({ length: times }, () => {
    const roll = roller.roll(random);
    return { roll, ...reelOf('id', box, roll, random) };
  });
}

test.each([
  ['follows the odds', true, GUN_CASE.map(({ weight }) => weight / 100)],
  ['is even where the odds are hidden', false, GUN_CASE.map(() => 1 / GUN_CASE.length)],
])('the filler %s', (_name, showsOdds, chances) => {
  const labels = spin({ entries: GUN_CASE, lootbox: { showsOdds } }, 300).flatMap(
    ({ strip, faces, stopsAt }) => strip.toSpliced(stopsAt, 1).map((face) => faces[face].label),
  );
  const seen = GUN_CASE.map(({ item }) => labels.filter((label) => label === item).length);
  const expected = chances.map((chance) => chance * 300 * 99);
  expect(chiSquaredDeviate(seen, expected)).toBeLessThan(3);
});

test('the reel stops between its 70th and 95th cell, on the rarest of all that was won', () => {
  const reels = spin({ entries: GUN_CASE, picks: 5 }, 300);
  const stops = reels.map(({ stopsAt }) => stopsAt + 1);
  expect([Math.min(...stops), Math.max(...stops)]).toEqual([70, 95]);
  for (const { roll, faces, strip, stopsAt, won } of reels) {
    const rarest = Math.max(...roll.picks.map(({ outcome }) => outcome.tier));
    expect([faces[strip[stopsAt]].tier, strip[stopsAt]]).toEqual([rarest, won[0].face]);
    const shown = won.flatMap(({ face, count }) => Array(count).fill(faces[face].label));
    expect(shown.sort()).toEqual(roll.picks.map(({ outcome }) => outcome.entry.item).sort());
  }
});

test('long addresses are left out of a large reel, but never the winner’s', () => {
  const entries = Array.from({ length: 1000 }, (_, index) => ({ item: `item_${index}` }));
  const image = `https://example.com/${'a'.repeat(1900)}`;
  const [{ faces, strip, stopsAt }] = spin({ entries }, 1, { image });
  expect(JSON.stringify(faces).length).toBeLessThan(56_000);
  expect(faces[strip[stopsAt]].image).toBe(image);
});
