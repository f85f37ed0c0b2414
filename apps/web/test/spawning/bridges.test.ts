import { expect, test } from 'vitest';
import { bridged, FOREIGN_TARGETS, GEM } from '../bridges/support';
import { PACK, planSpawn } from './support';

test.each(FOREIGN_TARGETS)('on $name, everyone online gets their packs', async (target) => {
  const gem = { ...GEM, pack: { amount: 3 } };
  const { dashboard, server, playKnown } = await bridged(target, { items: { gem } });
  const players = [await playKnown('one'), await playKnown('two')];
  const gift = { ...PACK, key: 'gem', count: 2 };
  const spawn = await planSpawn(dashboard.api, server.id, { gift });
  await spawn.send();
  await spawn.reaches({ done: 2 });
  for (const player of players) expect(await player.holds('pack_gem')).toBe(2);
});
