import { HOLDER_KINDS, inventoryIdSchema, stackIdSchema } from '@hotdrop/core/inventory';
import { COMMAND_PERMISSIONS, STAFF_ACTIONS, type StaffAction } from '@hotdrop/core/protocol';
import * as z from 'zod';
import { inspectInventory } from '../inspection/inspecting';
import { operate } from '../inspection/operations';
import { listInventories, searchHolders } from '../inspection/searching';
import { followFlows, followItem, readLedgerLines } from '../inspection/trails';
import { paged, pageInput, searchInput } from '../trpc/paging';
import { narrowedProcedure, router, serverProcedure } from '../trpc/procedures';
import { commandFields, idInput } from './inputs';

const view = serverProcedure('players.view');
const viewAll = narrowedProcedure('players.view');

const inventoryInput = z.object({ serverId: idInput, inventoryId: inventoryIdSchema });
const operationInput = inventoryInput.extend(commandFields);
const listInput = pageInput.extend({ serverId: idInput.optional() });
const nameInput = z.string().min(1).max(200);

const ledgerInput = listInput
  .extend({
    inventoryId: inventoryIdSchema.optional(),
    item: nameInput.optional(),
    serial: nameInput.optional(),
    cause: z
      .string()
      .regex(/^[a-z_]{1,50}$/)
      .optional(),
    change: z.enum(['created', 'destroyed', 'received', 'handedOn']).optional(),
  })
  .refine(({ serverId, inventoryId }) => !inventoryId || serverId, "Name the inventory's server");

const markInput = z
  .object({ serverId: idInput, serial: nameInput.optional(), stackId: stackIdSchema.optional() })
  .refine(({ serial, stackId }) => serial ?? stackId, 'Name a serial or a stack');

type Fields<Type> = Omit<Extract<StaffAction, { type: Type }>, 'type'>;

/** The action's own fields lie beside the request's, so that an error names its form field. */
function operation<Type extends StaffAction['type']>(
  type: Type,
  fields: z.ZodType<Fields<Type>, Fields<Type>>,
) {
  return serverProcedure(COMMAND_PERMISSIONS[type])
    .input(z.intersection(operationInput, fields))
    .mutation(({ ctx, input }) => {
      const action = STAFF_ACTIONS[type].parse({ ...input, type });
      return operate(ctx.app, ctx.member, { ...operationInput.parse(input), action });
    });
}

export const inventoriesRouter = router({
  list: viewAll
    .input(listInput.extend({ kind: z.enum(HOLDER_KINDS).optional(), search: searchInput }))
    .query(({ ctx, input }) =>
      paged(input, (page) => listInventories(ctx.app.db, { ...input, servers: ctx.servers }, page)),
    ),

  holders: viewAll
    .input(listInput.extend({ by: z.enum(['item', 'serial']), value: nameInput }))
    .query(({ ctx, input }) =>
      paged(input, (page) =>
        searchHolders(ctx.app, ctx.member, { ...input, servers: ctx.servers }, page),
      ),
    ),

  get: view
    .input(inventoryInput)
    .query(({ ctx, input }) => inspectInventory(ctx.app, ctx.member, input)),

  ledger: viewAll
    .input(ledgerInput)
    .query(({ ctx, input }) =>
      paged(input, (page) =>
        readLedgerLines(ctx.app, ctx.member, { ...input, servers: ctx.servers }, page),
      ),
    ),

  trail: view.input(markInput).query(({ ctx, input }) => followItem(ctx.app, ctx.member, input)),

  flows: view
    .input(inventoryInput.extend({ item: nameInput }))
    .query(({ ctx, input }) => followFlows(ctx.app, ctx.member, input)),

  give: operation('addItems', STAFF_ACTIONS.addItems.omit({ type: true })),
  take: operation('takeStack', STAFF_ACTIONS.takeStack.omit({ type: true })),
  move: operation('moveStack', STAFF_ACTIONS.moveStack.omit({ type: true })),
  editMetadata: operation('editMetadata', STAFF_ACTIONS.editMetadata.omit({ type: true })),
  repair: operation('repairStack', STAFF_ACTIONS.repairStack.omit({ type: true })),
  confiscate: operation('confiscate', STAFF_ACTIONS.confiscate.omit({ type: true })),
});
