export * from './choosing';
export * from './entries';
export * from './kinds';
export * from './model';
export * from './openers';
export * from './showing';
