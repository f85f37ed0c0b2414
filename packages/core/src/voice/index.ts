export { createMatcher } from './matcher';
export * from './model';
export { MAX_PHRASE_LENGTH, phraseProblem, placeholdersOf } from './phrase';
