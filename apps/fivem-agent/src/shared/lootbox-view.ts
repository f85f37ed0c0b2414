export type LootboxView = { label: string };
export type LootboxAction = 'done';
