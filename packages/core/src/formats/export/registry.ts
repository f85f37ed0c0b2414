import { oxExport } from '../lua-export/ox';
import { qbExport } from '../lua-export/qb';
import { ownExport } from '../own/write';
import type { ExportFormat } from './types';

export const EXPORT_FORMATS: readonly ExportFormat[] = [ownExport, oxExport, qbExport];
