import type { Client } from '../client';

export function startLootboxes(_client: Client): void {}
