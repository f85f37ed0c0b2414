import { limitOf } from '@hotdrop/core/access';
import { inventoryIdSchema, playerInventoryId } from '@hotdrop/core/inventory';
import * as z from 'zod';
import type { App } from '../../app';
import { type Actor, requirePermission } from '../../auth/actor';
import { type InventoryRef, inspectInventory, requireInventory } from '../../inspection/inspecting';
import { requireCharacter } from '../../players/players';
import { listServers, requireServer } from '../../servers/servers';
import { operation } from '../operation';
import { characterRef, freeObject, rowsOf, time } from './schemas';

const serverRef = characterRef.pick({ serverId: true });

const server = z.object({
  id: z.string(),
  name: z.string(),
  mode: z.enum(['live', 'preview']),
  simulated: z.boolean(),
  state: z.enum(['never_connected', 'offline', 'syncing', 'live']),
  playersOnline: z.int(),
});

const character = characterRef.extend({
  name: z.string(),
  online: z.boolean(),
  lastSeenAt: time,
  money: z.record(z.string(), z.number()).describe('Balances by account, as last reported.'),
});

const stack = z.object({
  item: z.string(),
  label: z.string(),
  count: z.int(),
  metadata: freeObject.optional(),
});

const holdings = z.object({
  reportedAt: time.nullable().describe('When the game server last reported it.'),
  inventories: z
    .array(z.object({ id: z.string(), stacks: z.array(stack) }))
    .describe('The inventory itself, equipment, and what is inside bags.'),
});

type CharacterRow = Awaited<ReturnType<typeof requireCharacter>>['character'];

function characterOf(row: CharacterRow) {
  return { ...row, online: row.source !== null, money: row.profile?.money ?? {} };
}

async function holdingsOf(app: App, actor: Actor, ref: InventoryRef) {
  const { reportedAt, tree } = await inspectInventory(app, actor, ref);
  const labels = new Map(tree.items.map(({ key, item }) => [key, item.label]));
  const inventories = tree.inventories.map(({ id, stacks }) => ({
    id,
    stacks: stacks.map((each) => ({
      ...each,
      label: labels.get(each.item) ?? each.shown?.label ?? each.item,
    })),
  }));
  return { reportedAt, inventories };
}

export const PLAYER_OPERATIONS = [
  operation({
    id: 'listServers',
    method: 'GET',
    path: '/servers',
    summary: 'List the servers',
    needs: ['servers.view'],
    input: {},
    result: rowsOf(server),
    async run(app, actor) {
      const { servers } = await listServers(app, limitOf(actor, 'servers.view').servers);
      return { rows: servers };
    },
  }),

  operation({
    id: 'findCharacters',
    method: 'GET',
    path: '/servers/{serverId}/characters',
    summary: "Find a player's characters",
    description:
      'By an identifier that the player had at their last login. Online ones come first.',
    needs: ['players.view'],
    input: {
      path: serverRef,
      query: z.strictObject({
        identifier: z
          .string('Give an identifier, such as discord:123')
          .regex(/^\w{1,20}:[\w-]{1,100}$/, 'Write it as FiveM does, such as discord:123')
          .describe('With its type: `license:…`, `discord:…`, `fivem:…` or `steam:…`.'),
      }),
    },
    result: rowsOf(character),
    async run({ db }, actor, { path, query }) {
      requirePermission(actor, 'players.view', path);
      await requireServer(db, path.serverId);
      const rows = await db.characters.ofIdentifier(path.serverId, query.identifier);
      return { rows: rows.map(characterOf) };
    },
  }),

  operation({
    id: 'getCharacter',
    method: 'GET',
    path: '/servers/{serverId}/characters/{characterId}',
    summary: 'Read a character',
    needs: ['players.view'],
    input: { path: characterRef },
    result: character,
    async run({ db }, actor, { path }) {
      requirePermission(actor, 'players.view', path);
      return characterOf((await requireCharacter(db, path)).character);
    },
  }),

  operation({
    id: 'getCharacterInventory',
    method: 'GET',
    path: '/servers/{serverId}/characters/{characterId}/inventory',
    summary: 'Read what a character carries',
    needs: ['players.view'],
    input: { path: characterRef },
    result: holdings,
    async run(app, actor, { path }) {
      requirePermission(actor, 'players.view', path);
      await requireCharacter(app.db, path);
      const inventoryId = playerInventoryId(path.characterId);
      return holdingsOf(app, actor, { serverId: path.serverId, inventoryId });
    },
  }),

  operation({
    id: 'getInventory',
    method: 'GET',
    path: '/servers/{serverId}/inventories/{inventoryId}',
    summary: 'Read a stash, a trunk or any other inventory',
    needs: ['players.view'],
    input: { path: serverRef.extend({ inventoryId: inventoryIdSchema }) },
    result: holdings,
    async run(app, actor, { path }) {
      requirePermission(actor, 'players.view', path);
      await requireInventory(app.db, path);
      return holdingsOf(app, actor, path);
    },
  }),
];
