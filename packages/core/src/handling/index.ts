export * from './flags';
export * from './keywords';
export * from './kind';
export * from './live';
export * from './lookups';
export * from './properties';
export * from './schema';
export * from './values';
