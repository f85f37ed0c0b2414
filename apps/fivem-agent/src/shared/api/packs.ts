import type { Declarations } from './declaration';

export const PACK_EXPORTS = {} as const satisfies Declarations;
