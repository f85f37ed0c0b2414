export * from './credentials';
export * from './permissions';
export * from './rights';
