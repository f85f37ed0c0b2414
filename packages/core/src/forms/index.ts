export * from './answers';
export * from './kind';
export * from './model';
export * from './staff-inputs';
