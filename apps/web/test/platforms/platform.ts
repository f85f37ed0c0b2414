import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { SimulatedServer } from '@hotdrop/sim';
import { copyFolder } from '../../src/server/sandbox/copy-folder';
import { createDatabase } from './database';
import { hasCheckout, installCheckout } from './real';

const STAND_INS = fileURLToPath(new URL('resources', import.meta.url));

/** Fills in what a seed leaves out. */
function completed({ gang, money, ...character }) {
  return {
    firstName: 'Test',
    lastName: 'Person',
    items: [],
    ...character,
    job: { name: 'unemployed', grade: 0, ...character.job },
    gang: typeof gang === 'string' ? { name: gang, grade: 0 } : gang,
    money: { cash: 0, bank: 0, ...money },
  };
}

/** Joins the adapters of a framework and of an inventory into one platform. */
export async function assemble(name, [adaptFramework, adaptInventory], folder, real) {
  let game: SimulatedServer;
  let ownUses = 0;
  const database = createDatabase(adaptFramework.schema + (adaptInventory.schema ?? ''));

  const context = {
    database,
    /** Those who were connected with a game of their own. */
    clients: [],
    get game() {
      return game;
    },
    isReal: (resource) => hasCheckout(real, resource),
    call: (resource, exportName, ...args) => game.callExport(resource, exportName, ...args),
    probe: (exportName, ...args) => game.callExport('probe', exportName, ...args),
    async ticks(count) {
      for (let tick = 0; tick < count; tick++) await game.nextTick();
    },
  };
  const framework = adaptFramework(context);
  const inventory = adaptInventory(context, framework);
  const folderOf = (resource) => join(folder, resource);

  const checkouts = [];
  const resources = [];
  for (const resource of [...inventory.resources, 'probe']) {
    if (context.isReal(resource)) {
      checkouts.push(await installCheckout(real, resource, folderOf));
      resources.push(...checkouts.at(-1).needs);
    } else {
      const standIn = resource === 'probe' ? framework.probe : resource;
      copyFolder(join(STAND_INS, standIn), folderOf(resource));
    }
    resources.push(resource);
  }

  /** Lets queries finish, and what they caused reach the clients. */
  async function settle() {
    await context.ticks(1);
    await database.settled();
    await context.ticks(1);
  }

  async function findHeld(client, nameOrSlot) {
    const held = (await inventory.held(client)).find(
      ({ name, slot }) => name === nameOrSlot || slot === nameOrSlot,
    );
    if (!held) throw new Error(`${client.name} holds no ${nameOrSlot}`);
    return held;
  }

  const platform = {
    name,
    resources,
    realResources: checkouts.map((checkout) => ({
      name: checkout.name,
      version: checkout.version,
    })),
    framework: framework.resource,
    inventory: inventory.resource,
    config: [
      'set mysql_connection_string "mysql://localhost/game"',
      ...(framework.config ?? []),
      ...(inventory.config ?? []),
      ...checkouts.flatMap(({ config }) => config),
      '',
    ].join('\n'),
    limits: inventory.limits,
    pistol: inventory.pistol,
    database,
    folderOf,
    characterId: framework.characterId,

    attach(server: SimulatedServer) {
      game = server;
      database.serve(game);
      game.on('probe:used', () => ownUses++);
      for (const resource of resources) game.addResource(folderOf(resource));
    },

    async start() {
      for (const resource of resources) await game.startResource(resource);
      await platform.ready();
    },

    async ready() {
      const isUp = () =>
        resources.every((resource) => game.resourceState(resource) === 'started') &&
        game.callExport('oxmysql', 'isReady');
      await game.until(isUp, `the resources of ${name} to start`);
      await settle();
      await game.until(() => inventory.isReady?.() ?? true, `${inventory.resource} to be ready`);
      await settle();
    },

    seed(id, details = {}) {
      const character = completed(details);
      framework.write(id, character, inventory.toColumn(character.items, character));
    },

    async connect(id, options = {}) {
      const player = { name: `Player ${id}`, identifiers: [`license:${id}`], ...options };
      const client = await game.connectPlayer(player);
      if (player.runScripts !== false) context.clients.push(client);
      return client;
    },

    async login(client, id) {
      if (!framework.row(id)) platform.seed(id);
      await framework.login(client, id);
      const isOver = () => !client.connected || (inventory.hasLoaded?.(client) ?? true);
      await game.until(isOver, `the inventory of ${id} to load`);
      await settle();
    },

    async logout(client) {
      await framework.logout(client);
      await settle();
    },

    async saveAll() {
      await framework.saveAll?.();
      await inventory.saveAll?.();
      await settle();
    },

    saved(id) {
      const row = framework.row(id);
      return row ? inventory.saved(row) : [];
    },

    held: async (client) => inventory.held(client),
    carriedWeight: async (client) => inventory.carriedWeight(client),
    definition: async (item) => inventory.definition(item),
    giveNatively: async (client, item, count, metadata) =>
      inventory.give(client, item, count, metadata),
    money: async (client) => framework.money(client),
    notifications: (client) => framework.notifications(client),
    opened: (client) => inventory.opened?.(client) ?? null,
    ownUses: () => ownUses,

    async setJob(client, job, grade = 0) {
      await framework.setJob(client, job, grade);
      await settle();
    },

    async use(client, nameOrSlot) {
      await inventory.use(client, await findHeld(client, nameOrSlot));
      await settle();
    },

    async putInStash(client, item, count) {
      const stacks = async () => (await platform.held(client)).filter(({ name }) => name === item);
      if ((await stacks()).length === 0) await inventory.give(client, item, count);
      let left = count;
      for (const held of await stacks()) {
        if (left > 0) await inventory.moveToStash(client, held, Math.min(left, held.count));
        left -= held.count;
      }
      await settle();
    },

    async closeStash(client) {
      await inventory.closeStash?.(client);
      await settle();
    },
  };
  return platform;
}
