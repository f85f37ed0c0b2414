import { join } from 'node:path';
import { SimulatedServer } from '@hotdrop/sim';
import sharp from 'sharp';
import { expect, onTestFinished } from 'vitest';
import { assets } from '../../src/server/assets';
import { copyFolder } from '../../src/server/sandbox/copy-folder';
import { serverConfigLines } from '../../src/server/servers/download';
import { createPlatform, platformsUnderTest } from '../platforms';
import { ownedDashboard } from '../support/dashboard';
import { gameServer } from '../support/game';
import { STOCK, standalonePlatform, withBuiltInInventory } from './built-in';
import { GRANTS, installCarriers, installCompanion } from './installation';

const BUILT_IN = ['standalone', 'mythic'];

export const TARGETS = [
  ...platformsUnderTest(),
  ...(process.env.HOTDROP_REAL_BRIDGES ? [] : [{ name: 'standalone' }]),
];
export const FOREIGN_TARGETS = TARGETS.filter(({ name }) => !BUILT_IN.includes(name));
export const targetsNamed = (...names) => TARGETS.filter(({ name }) => names.includes(name));

/** An item that no platform has. A whole number of ESX's units. */
export const GEM = { label: 'Gem', weight: 1000, stack: true, maxStack: 0 };

/**
 * A dashboard, and a game server on this platform with every step of its set-up done, unless the
 * options say otherwise. Hotdrop starts first, as the installation advises.
 */
export async function bridged(target, options = {}) {
  const { ox = 'companion', grants = GRANTS, config = '', items = {}, prepare } = options;
  const dashboard = await ownedDashboard();
  const server = await gameServer(dashboard);
  const resources = join(server.folder, 'resources');
  const agentFolder = join(resources, 'hotdrop');
  copyFolder(assets.agent, agentFolder);

  let platform =
    target.name === 'standalone'
      ? standalonePlatform(server)
      : await createPlatform(target.name, resources, target);
  const isBuiltIn = BUILT_IN.includes(target.name);
  if (isBuiltIn) platform = withBuiltInInventory(platform, server);

  const oxFolder = join(resources, 'ox_inventory');
  if (platform.inventory === 'ox_inventory') {
    if (ox === 'companion') await installCompanion(agentFolder, oxFolder);
    if (ox === 'carriers') await installCarriers(oxFolder);
  }
  await prepare?.(platform);
  for (const [key, data] of Object.entries({ ...(isBuiltIn && STOCK), ...items })) {
    await dashboard.publish('item', key, data);
  }

  /** `hotdrop` is when the agent starts: 'first', 'last' or 'never'. */
  async function boot({ hotdrop = 'first', lines = grants, kvp = server.kvp } = {}) {
    await server.game?.crash();
    const link = serverConfigLines(server.network.url, server.token).replace('ensure hotdrop', '');
    const all = [platform.config, lines, config, link].join('\n');
    const game = await SimulatedServer.create({ tickMs: 5, kvp, config: all });
    server.game = game;
    onTestFinished(async () => {
      await game.crash();
      expect(game.errors.map(({ message }) => message).join('\n')).toBe('');
    });
    platform.attach(game);
    game.addResource(agentFolder);
    if (hotdrop === 'first') await game.startResource('hotdrop');
    await platform.start();
    if (hotdrop === 'last') await game.startResource('hotdrop');
  }

  const setup = async () => (await dashboard.api.servers.get.query({ id: server.id })).setup;
  const problems = async () => (await server.row()).receipt.problems;

  const world = {
    dashboard,
    server,
    platform,
    agentFolder,
    oxFolder,
    boot,
    setup,
    problems,
    steps: async () => (await setup()).steps.map(({ id, level }) => `${id}: ${level}`),

    /** Publishes, and waits for the receipt. */
    async publish(key, data) {
      await dashboard.publish('item', key, data);
      await server.live();
    },

    /** Connects, and loads the character. */
    async play(id, seed = undefined) {
      if (seed) platform.seed(id, seed);
      const client = await platform.connect(id);
      await platform.login(client, id);
      const characterId = platform.characterId(id);
      const inventoryId = `playerinventory-${characterId}`;
      return {
        client,
        id: client.id,
        characterId,
        inventoryId,
        give: (item, count = 1, metadata = null) =>
          server.call('AddItemToPlayer', item, client.id, null, count, metadata, true),
        take: (item, count = 1) => server.call('RemoveItemFromPlayer', item, characterId, count),
        command: (type, item, count) => server.command(type, characterId, { item, count }),
        mirror: async () => (await server.player(characterId).catch(() => null))?.inventory,
        /** As the inventory itself has it, whatever Hotdrop believes. */
        holds: async (name) => totalOf(await platform.held(client), name),
        slotOf: async (name) => (await platform.held(client)).find((held) => held.name === name),
      };
    },

    /** Also waits until the dashboard has their inventory. */
    async playKnown(id, seed = undefined) {
      const player = await world.play(id, seed);
      await expect.poll(player.mirror).toBeTruthy();
      return player;
    },
  };

  await boot(options);
  if (options.hotdrop !== 'never') {
    await server.live();
    await expect.poll(async () => (await setup()).inventory.state).toBe(options.state ?? 'running');
  }
  return world;
}

export function totalOf(items, name) {
  return items.reduce((sum, each) => (each.name === name ? sum + each.count : sum), 0);
}

export async function uploadedImage(dashboard) {
  const create = { width: 8, height: 8, channels: 3, background: 'red' };
  const base64 = (await sharp({ create }).png().toBuffer()).toString('base64');
  return (await dashboard.api.content.uploadImage.mutate({ base64 })).hash;
}
