export * from './handover';
export * from './kind';
export * from './progress';
