import type { Permission } from '@hotdrop/core/access';
import { balanceSchema, GROUP_TYPES, groupSchema } from '@hotdrop/core/characters';
import { keySchema } from '@hotdrop/core/content';
import { inventoryIdSchema } from '@hotdrop/core/inventory';
import { characterIdSchema, itemCountSchema } from '@hotdrop/core/protocol';
import { COMMAND_STATES } from '@hotdrop/db';
import * as z from 'zod';
import { cancelCommand, issueCommand, markChecked, readCommand } from '../players/commands';
import { readPlayer } from '../players/players';
import { paged, pageInput, searchInput } from '../trpc/paging';
import { narrowedProcedure, ownedProcedure, router, serverProcedure } from '../trpc/procedures';
import { commandFields, idInput } from './inputs';

const view = serverProcedure('players.view');
const viewAll = narrowedProcedure('players.view');
const onCommand = (permission: Permission) =>
  ownedProcedure(permission, ({ commands }, id) => commands.find(id));

const characterInput = z.object({ serverId: idInput, characterId: characterIdSchema });

const commandInput = characterInput.extend(commandFields);

const accountInput = z.string('Choose an account').min(1, 'Choose an account').max(50);

function itemCommand(type: 'give' | 'take') {
  return serverProcedure(`players.${type}`)
    .input(commandInput.extend({ item: keySchema, count: itemCountSchema }))
    .mutation(({ ctx, input: { item, count, ...request } }) =>
      issueCommand(ctx.app, ctx.member, { ...request, action: { type, item, count } }),
    );
}

export const playersRouter = router({
  list: viewAll
    .input(
      pageInput.extend({
        serverId: idInput.optional(),
        search: searchInput,
        online: z.boolean().optional(),
      }),
    )
    .query(({ ctx, input }) =>
      paged(input, (page) => ctx.app.db.characters.list({ ...input, servers: ctx.servers }, page)),
    ),

  get: view.input(characterInput).query(({ ctx, input }) => readPlayer(ctx.app, ctx.member, input)),
});

export const commandsRouter = router({
  list: viewAll
    .input(
      pageInput.extend({
        ...characterInput.partial().shape,
        inventoryId: inventoryIdSchema.optional(),
        unsettled: z.boolean().optional(),
        state: z.enum(COMMAND_STATES).optional(),
        spawnId: idInput.optional(),
        search: searchInput,
      }),
    )
    .query(({ ctx, input }) =>
      paged(input, (page) => ctx.app.db.commands.list({ ...input, servers: ctx.servers }, page)),
    ),

  get: onCommand('players.view').query(({ ctx, input }) => readCommand(ctx.app.db, input.id)),

  give: itemCommand('give'),
  take: itemCommand('take'),

  rollLoot: serverProcedure('players.give')
    .input(commandInput.extend({ table: keySchema }))
    .mutation(({ ctx, input: { table, ...request } }) =>
      issueCommand(ctx.app, ctx.member, { ...request, action: { type: 'rollLoot', table } }),
    ),

  setGroup: serverProcedure('players.edit')
    .input(commandInput.extend({ as: z.enum(GROUP_TYPES), group: groupSchema.nullable() }))
    .mutation(({ ctx, input: { as, group, ...request } }) =>
      issueCommand(ctx.app, ctx.member, { ...request, action: { type: 'setGroup', as, group } }),
    ),

  setMoney: serverProcedure('players.edit')
    .input(commandInput.extend({ account: accountInput, balance: balanceSchema }))
    .mutation(({ ctx, input: { account, balance, ...request } }) =>
      issueCommand(ctx.app, ctx.member, {
        ...request,
        action: { type: 'setMoney', account, balance },
      }),
    ),

  markChecked: onCommand('players.give').mutation(({ ctx, input }) =>
    markChecked(ctx.app, ctx.member, input.id),
  ),

  cancel: onCommand('players.give').mutation(({ ctx, input }) =>
    cancelCommand(ctx.app, ctx.member, input.id),
  ),
});
