import { characterIdSchema } from '@hotdrop/core/protocol';
import * as z from 'zod';
import { idInput } from '../../routers/inputs';

export const time = z
  .number()
  .transform((ms) => new Date(ms).toISOString())
  .pipe(z.string().meta({ format: 'date-time' }));

export const freeObject = z.record(z.string(), z.unknown());

export const pageQuery = z.strictObject({
  offset: z.coerce.number().int().min(0).default(0),
  limit: z.coerce.number().int().min(1).max(500).default(100),
});

export const rowsOf = <Row extends z.ZodType>(row: Row) => z.object({ rows: z.array(row) });
export const pageOf = <Row extends z.ZodType>(row: Row) => rowsOf(row).extend({ total: z.int() });

export const characterRef = z.object({ serverId: idInput, characterId: characterIdSchema });
