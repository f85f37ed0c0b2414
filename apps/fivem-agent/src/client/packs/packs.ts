import type { Client } from '../client';

export function startPacks(_client: Client): void {}
