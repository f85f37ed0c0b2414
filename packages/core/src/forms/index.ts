export * from './answers';
export * from './kind';
export * from './model';
export * from './players';
export * from './showing';
export * from './staff-inputs';
export * from './submission';
export * from './submitting';
