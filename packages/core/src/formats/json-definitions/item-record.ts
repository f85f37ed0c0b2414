import * as z from 'zod';
import { integer, list, number, text } from '../../content/fields';
import { jsonObjectSchema } from '../../content/free-form';
import { keySchema } from '../../content/key';
import { MAX_ITEM_COUNT } from '../../items/limits';
import { numeric, truth } from '../json-data/record';
import { cells, gridSchema, typeNames } from './parts';

const amount = numeric(number(0, 1e9));
const degrees = numeric(number(-460, 1e5));
const event = text(200);

const propSchema = z.object(
  {
    Prop: text(100),
    HoldingAnimation: text(200),
    Attach: truth,
    AttachInformation: list(numeric(z.number('Enter a number')), 7).refine(
      ({ length }) => length === 0 || length === 7,
      'Write it as [bone, x, y, z, rx, ry, rz]',
    ),
    FakeWeapon: text(100),
    NonHandAttachments: jsonObjectSchema,
  },
  'Write it as { "Prop": "prop_flashlight_01" }',
);

const eventsSchema = z.object(
  {
    create: event,
    'use-server': event,
    'use-client': event,
    'equip-server': event,
    'equip-client': event,
    'deequip-server': event,
    'deequip-client': event,
  },
  'Write it as { "use-server": "food:eat" }',
);

export const itemRecordSchema = z
  .object(
    {
      FriendlyName: text(200),
      Icon: text(2000),
      ItemDescription: text(4000),
      ItemTypes: typeNames.unwrap(),
      ContextTags: typeNames.unwrap(),
      Stackable: truth,
      MaxStack: numeric(integer(0, MAX_ITEM_COUNT)),
      Weapon: truth,
      RemoveOnUse: truth,
      Repairable: truth,
      InitialWeight: amount,
      ExteriorDimensions: z.object(
        { Width: cells, Height: cells },
        'Write it as { "Width": 2, "Height": 1 }',
      ),
      MaxDurability: amount,
      EquipDurabilityLoss: amount,
      UseDurabilityLoss: amount,
      DisplayDurability: truth,
      InitialTemperature: degrees,
      MeltingPoint: degrees,
      HeatAbsorptionRate: amount,
      InteriorDimensions: gridSchema,
      SlotInventoryDefinition: text(100),
      FillType: text(100),
      Prop: propSchema.partial(),
      SpecialDisplay: text(100),
      ExtraData: jsonObjectSchema,
      Events: eventsSchema.partial(),
      DescriptionInformation: jsonObjectSchema,
    },
    'Write it as { "Name": "water", "FriendlyName": "Water" }',
  )
  .partial()
  .extend({ Name: keySchema });

export type ItemRecord = z.output<typeof itemRecordSchema>;
