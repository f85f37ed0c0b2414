export * from './entries';
export * from './kind';
export { createMatcher } from './matcher';
export * from './model';
export { MAX_PHRASE_LENGTH, phraseProblem, placeholdersOf } from './phrase';
export * from './recordings';
