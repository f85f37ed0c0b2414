import { CLIENT_LOOTBOX_EXPORTS } from '../../shared/api/lootboxes';
import type { Client } from '../client';
import { registerClientExports } from '../scripts/exports';
import { LootboxScreen } from './screen';

export function startLootboxes({ messages, nui, provider }: Client): void {
  const screen = new LootboxScreen(nui);
  messages.on('lootbox', (message) => screen.receive(message));
  registerClientExports(provider, CLIENT_LOOTBOX_EXPORTS, {
    isLootboxRolling: () => screen.isSpinning,
    previewLootbox: (_caller, name) => screen.askForPreview(name.text()),
    closeLootbox: () => screen.close(),
  });
}
