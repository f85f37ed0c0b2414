export type LootboxMessage = { type: 'close' };
