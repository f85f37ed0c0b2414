import * as z from 'zod';
import { integer } from '../content/fields';

export const backupScheduleSchema = z.object({
  isOn: z.boolean(),
  everyHours: integer(1, 24 * 31),
  /** Of the scheduled ones. No other is ever deleted. */
  keep: integer(1, 1000),
  /** Without one, `backups` in the data folder. */
  folder: z.string().trim().max(1000).optional(),
});

export type BackupSchedule = z.output<typeof backupScheduleSchema>;

export const DEFAULT_BACKUP_SCHEDULE: BackupSchedule = { isOn: true, everyHours: 24, keep: 7 };
