import type { ClientDeclarations } from './client-declaration';
import type { Declarations } from './declaration';

export const LOOTBOX_EXPORTS = {} as const satisfies Declarations;

export const CLIENT_LOOTBOX_EXPORTS = {} as const satisfies ClientDeclarations;
