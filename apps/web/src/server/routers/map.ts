import { onlyOn } from '@hotdrop/core/access';
import { keySchema } from '@hotdrop/core/content';
import { gangLocationSchema } from '@hotdrop/core/gangs';
import { placedPackIdSchema } from '@hotdrop/core/packs';
import { teleportSchema } from '@hotdrop/core/protocol';
import {
  bucketField,
  headingSchema,
  mapBackgroundSchema,
  placeSchema,
  shapeSchema,
} from '@hotdrop/core/world';
import * as z from 'zod';
import { uploadImage } from '../content/images';
import { BACKGROUND_IMAGE, readBackground, setBackground } from '../map/background';
import { removeGangLocation, teleportAdmin } from '../map/operations';
import { listPlacedPacks, placePack, removePack } from '../map/placed-packs';
import { listPlacements, movePlacement, PLACED_KINDS } from '../map/placements';
import { readWhereabouts } from '../map/whereabouts';
import { narrowedProcedure, procedure, router, serverProcedure } from '../trpc/procedures';
import { base64Input, commandFields, idInput, refInput } from './inputs';

const view = procedure('content.view');
const watch = narrowedProcedure('players.view');
const manage = procedure('servers.manage');
const operate = serverProcedure('world.operate');

const geometryInput = z.union([
  z.object({ position: placeSchema, heading: z.number().optional() }),
  z.object({ shape: shapeSchema }),
]);

const moveInput = refInput.extend({
  kind: z.enum(PLACED_KINDS),
  from: geometryInput,
  to: geometryInput,
});

const commandInput = z.object({ ...commandFields, serverId: idInput });

const placePackInput = commandInput.extend({
  key: keySchema,
  servings: z.int(),
  position: placeSchema,
  heading: headingSchema,
  bucket: bucketField,
});

export const mapRouter = router({
  background: view.query(({ ctx }) => readBackground(ctx.app.db)),
  placements: view.query(({ ctx }) => listPlacements(ctx.app.db)),
  whereabouts: watch.query(({ ctx }) => readWhereabouts(ctx.app, ctx.servers)),
  marks: watch.query(async ({ ctx }) => onlyOn(ctx.servers, await ctx.app.db.world.marks())),
  gangLocations: watch.query(async ({ ctx }) =>
    onlyOn(ctx.servers, await ctx.app.db.world.gangLocations()),
  ),
  packs: watch.query(async ({ ctx }) => onlyOn(ctx.servers, await listPlacedPacks(ctx.app.db))),

  placePack: serverProcedure('players.give')
    .input(placePackInput)
    .mutation(({ ctx, input }) => placePack(ctx.app, ctx.member, input)),

  removePack: serverProcedure('players.take')
    .input(commandInput.extend({ packId: placedPackIdSchema }))
    .mutation(({ ctx, input }) => removePack(ctx.app, ctx.member, input)),

  move: procedure('content.edit')
    .input(moveInput)
    .mutation(({ ctx, input }) => movePlacement(ctx.app, ctx.member, input)),

  setBackground: manage
    .input(mapBackgroundSchema)
    .mutation(({ ctx, input }) => setBackground(ctx.app, ctx.member, input)),

  uploadBackground: manage
    .input(z.object({ base64: base64Input }))
    .mutation(({ ctx, input }) => uploadImage(ctx.app, ctx.member, input.base64, BACKGROUND_IMAGE)),

  teleport: operate
    .input(teleportSchema.extend({ serverId: idInput }))
    .mutation(({ ctx, input }) => teleportAdmin(ctx.app, ctx.member, input)),

  removeGangLocation: operate
    .input(z.object({ serverId: idInput, id: gangLocationSchema.shape.id }))
    .mutation(({ ctx, input }) => removeGangLocation(ctx.app, ctx.member, input)),
});
