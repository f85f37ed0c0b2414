export * from './actions';
export * from './checking';
export * from './conditions';
export * from './filling';
export * from './interaction';
export * from './planning';
export * from './poses';
export * from './time-window';
