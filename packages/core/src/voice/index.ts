export * from './entries';
export * from './kind';
export * from './model';
export { MAX_PHRASE_LENGTH, phraseProblem, placeholdersOf } from './phrase';
export { createMatcher } from './matcher';
