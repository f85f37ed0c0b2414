import type { Orm } from './support';

export const tallyQueries = (_orm: Orm) => ({});
