import { handlingExport } from '../handling/write-handling';
import { oxExport } from '../lua-export/ox';
import { qbExport } from '../lua-export/qb';
import { ownExport } from '../own/write';
import { esxExport } from '../sql/export';
import { csvExport } from '../tables/csv/export';
import { xlsxExport } from '../tables/xlsx/export';
import type { ExportFormat } from './types';

export const EXPORT_FORMATS: readonly ExportFormat[] = [
  ownExport,
  oxExport,
  qbExport,
  esxExport,
  csvExport,
  xlsxExport,
  handlingExport,
];
