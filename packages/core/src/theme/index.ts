export * from './kind';
export * from './variables';
