export * from './keys';
export * from './name';
export * from './webhooks';
