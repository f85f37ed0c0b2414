export * from './definitions-file';
export * from './pack-item';
export * from './placed';
export * from './servings';
export * from './settings';
export * from './views';
