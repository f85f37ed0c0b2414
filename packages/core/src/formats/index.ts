export { EXPORT_FORMATS } from './export/registry';
export type * from './export/types';
export { IMPORT_LIMITS } from './limits';
export { mergeImported } from './merge';
export { hashInImageName, looksLikeOwnFormat, OWN_FORMAT } from './own/format';
export { imageHashesIn } from './own/write';
export { readImport } from './read-import';
export { ACCEPTED_FORMATS } from './registry';
export type * from './types';
