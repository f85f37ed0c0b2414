export * from './checking';
export * from './finding';
