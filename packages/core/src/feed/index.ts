export * from './client-feed';
export * from './game-text';
export type * from './messages';
export type * from './selftest';
