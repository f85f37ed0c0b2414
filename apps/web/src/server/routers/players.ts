import { balanceSchema, GROUP_TYPES, groupSchema } from '@hotdrop/core/characters';
import { keySchema } from '@hotdrop/core/content';
import { inventoryIdSchema } from '@hotdrop/core/inventory';
import { characterIdSchema, itemCountSchema } from '@hotdrop/core/protocol';
import { COMMAND_STATES } from '@hotdrop/db';
import * as z from 'zod';
import { cancelCommand, issueCommand, markChecked, readCommand } from '../players/commands';
import { readPlayer } from '../players/players';
import { paged, pageInput, searchInput } from '../trpc/paging';
import { procedure, router } from '../trpc/procedures';
import { commandFields, idInput } from './inputs';

const view = procedure('players.view');

const characterInput = z.object({ serverId: idInput, characterId: characterIdSchema });

const commandInput = characterInput.extend(commandFields);

const accountInput = z.string('Choose an account').min(1, 'Choose an account').max(50);

function itemCommand(type: 'give' | 'take') {
  return procedure(`players.${type}`)
    .input(commandInput.extend({ item: keySchema, count: itemCountSchema }))
    .mutation(({ ctx, input: { item, count, ...request } }) =>
      issueCommand(ctx.app, ctx.member, { ...request, action: { type, item, count } }),
    );
}

export const playersRouter = router({
  list: view
    .input(
      pageInput.extend({
        serverId: idInput.optional(),
        search: searchInput,
        online: z.boolean().optional(),
      }),
    )
    .query(({ ctx, input }) => paged(input, (page) => ctx.app.db.characters.list(input, page))),

  get: view.input(characterInput).query(({ ctx, input }) => readPlayer(ctx.app, ctx.member, input)),
});

export const commandsRouter = router({
  list: view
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
    .query(({ ctx, input }) => paged(input, (page) => ctx.app.db.commands.list(input, page))),

  get: view
    .input(z.object({ id: idInput }))
    .query(({ ctx, input }) => readCommand(ctx.app.db, input.id)),

  give: itemCommand('give'),
  take: itemCommand('take'),

  rollLoot: procedure('players.give')
    .input(commandInput.extend({ table: keySchema }))
    .mutation(({ ctx, input: { table, ...request } }) =>
      issueCommand(ctx.app, ctx.member, { ...request, action: { type: 'rollLoot', table } }),
    ),

  setGroup: procedure('players.edit')
    .input(commandInput.extend({ as: z.enum(GROUP_TYPES), group: groupSchema.nullable() }))
    .mutation(({ ctx, input: { as, group, ...request } }) =>
      issueCommand(ctx.app, ctx.member, { ...request, action: { type: 'setGroup', as, group } }),
    ),

  setMoney: procedure('players.edit')
    .input(commandInput.extend({ account: accountInput, balance: balanceSchema }))
    .mutation(({ ctx, input: { account, balance, ...request } }) =>
      issueCommand(ctx.app, ctx.member, {
        ...request,
        action: { type: 'setMoney', account, balance },
      }),
    ),

  markChecked: procedure('players.give')
    .input(z.object({ id: idInput }))
    .mutation(({ ctx, input }) => markChecked(ctx.app, ctx.member, input.id)),

  cancel: procedure('players.give')
    .input(z.object({ id: idInput }))
    .mutation(({ ctx, input }) => cancelCommand(ctx.app, ctx.member, input.id)),
});
