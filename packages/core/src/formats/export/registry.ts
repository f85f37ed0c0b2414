import type { ExportFormat } from './types';

export const EXPORT_FORMATS: readonly ExportFormat[] = [];
