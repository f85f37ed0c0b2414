export * from './limits';
export * from './recipe';
export * from './shop';
export * from './trading';
