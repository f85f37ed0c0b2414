export * from './limits';
export * from './model';
export * from './store';
