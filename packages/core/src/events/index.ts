export * from './changes';
export * from './clashes';
export * from './event';
export * from './occurrences';
export * from './overlay';
export { MISSED_KINDS } from './remainders';
export * from './schedule';
