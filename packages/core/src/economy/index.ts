export * from './spans';
export * from './taking-back';
