import { describe, expect, test } from 'vitest';
import { bridged, GEM, targetsNamed, totalOf } from './support';

// A file without a test would fail the run on real checkouts, where es_extended is optional.
if (targetsNamed('esx').length === 0) test.skip('needs es_extended among the checkouts');

describe.each(targetsNamed('esx'))("ESX's own inventory", (target) => {
  const shared = (server) => server.game.callExport('es_extended', 'getSharedObject');

  test('a player who loads during a refresh gets their items back', async () => {
    const { server, platform } = await bridged(target);
    platform.seed('one', { items: [{ name: 'bread', count: 4 }] });
    const client = await platform.connect('one');
    let loadedWith: unknown;
    server.game.on('esx:playerLoaded', (_source, player) => {
      loadedWith = player.inventory;
    });

    platform.database.latencyMs = 400;
    const refresh = shared(server).RefreshItems();
    await server.game.nextTick();
    platform.database.latencyMs = 0;
    await platform.login(client, 'one');
    await refresh;

    expect(loadedWith).toEqual([]);
    await expect.poll(async () => totalOf(await platform.held(client), 'bread')).toBe(4);
    await platform.saveAll();
    expect(totalOf(platform.saved('one'), 'bread')).toBe(4);
  });

  test('a refresh does not take what ESX knows and its table lacks', async () => {
    const { platform, publish, play } = await bridged(target);
    const player = await play('one', { items: [{ name: 'bread', count: 4 }] });
    platform.database.query("DELETE FROM items WHERE name = 'bread'");
    await publish('gem', GEM);
    expect(await player.holds('bread')).toBe(4);
  });

  test('what fits follows a changed weight, which ESX’s own total does not', async () => {
    const { publish, play } = await bridged(target, { items: { gem: GEM } });
    const player = await play('one');
    expect(await player.give('gem', 10)).toBeTruthy();
    await publish('gem', { ...GEM, weight: 2000 });
    expect(await player.give('gem', 3)).toBe(null);
    expect(await player.give('gem', 2)).toBeTruthy();
  });

  test('an item that its table cannot hold is listed, and blocks nothing', async () => {
    const label = "Robert'); DROP TABLE items; --";
    const items = { long: { ...GEM, label: 'x'.repeat(51) }, gem: { ...GEM, label } };
    const { platform, problems } = await bridged(target, { items });
    await expect
      .poll(problems)
      .toMatchObject([{ key: 'long', message: expect.stringContaining('50 characters') }]);
    expect(await platform.definition('gem')).toMatchObject({ label });
    await expect(platform.connect('one')).resolves.toBeTruthy();
  });

  test('a publish while the database is down is listed, and retried', async () => {
    const { platform, publish, problems } = await bridged(target);
    platform.database.down = true;
    await publish('gem', GEM);
    expect(await problems()).toMatchObject([{ key: 'gem', code: 'not_taken' }]);
    platform.database.down = false;
    await expect.poll(problems, { timeout: 20_000 }).toEqual([]);
    expect(await platform.definition('gem')).toMatchObject({ label: 'Gem' });
  });

  test('a character who has left gets nothing while ESX is still saving them', async () => {
    const { server, platform, play } = await bridged(target);
    const player = await play('one');
    platform.database.latencyMs = 200;
    const leaving = platform.logout(player.client);
    expect(shared(server).GetPlayerFromId(player.id)).toBeTruthy();
    expect(await player.give('bread')).toBe(null);
    await leaving;
  });
});
