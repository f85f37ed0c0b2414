export * from './clip-cache';
export * from './lines';
export * from './mix';
export * from './voices';
