export * from './pack-item';
export * from './placed';
export * from './settings';
export * from './views';
