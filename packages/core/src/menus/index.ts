export * from './choosing';
export * from './entries';
export * from './kinds';
export * from './main-wheel';
export * from './model';
export * from './openers';
export * from './showing';
export * from './wheel';
