import * as z from 'zod';
import { integer, text } from '../../content/fields';
import { layoutButtonSchema, MAX_LAYOUT_PIXELS, MAX_SLOT_CELLS } from '../../inventory/layouts';
import { numeric, truth } from '../json-data/record';
import { typeNames } from './parts';

const pixels = numeric(integer(0, MAX_LAYOUT_PIXELS)).optional();
const cells = numeric(integer(1, MAX_SLOT_CELLS)).default(1);
const corner = { Left: pixels, Top: pixels };
const control = { ...corner, Id: layoutButtonSchema.shape.id, Label: text(200).optional() };
const records = z.array(z.unknown(), 'Write it as a list').optional();

export const layoutSchema = z.object(
  {
    ...corner,
    Title: text(200).optional(),
    Windowed: truth.optional(),
    DisplayTitle: truth.optional(),
    Width: pixels,
    Height: pixels,
    BackgroundImage: text(2000).optional(),
    Slots: z.unknown().optional(),
    Buttons: records,
    Inputs: records,
  },
  'Write it as { "Title": "Safe", "Slots": {} }',
);

export const slotSchema = z.object(
  {
    ...corner,
    Title: text(100).optional(),
    Width: cells,
    Height: cells,
    Accepts: typeNames,
    Icon: text(2000).optional(),
  },
  'Write it as { "Left": 10, "Top": 10 }',
);

export const buttonSchema = z.object({
  ...control,
  Event: layoutButtonSchema.shape.event,
  EventType: z
    .string()
    .toLowerCase()
    .pipe(z.enum(['server', 'client'], 'Write server or client'))
    .optional(),
});

export const inputSchema = z.object({ ...control, Width: pixels });
