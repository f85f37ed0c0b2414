import { keySchema } from '@hotdrop/core/content';
import { type LootboxRequest, rewardIdSchema } from '@hotdrop/core/loot';
import * as z from 'zod';
import { t } from '../../shared/locale';
import { NET_EVENTS } from '../../shared/net-events';
import type { Agent } from '../agent';
import { onClientEvent } from '../clients/client-sync';
import { imageAddress, itemLook } from '../loot/looks';
import type { Character } from '../ports/framework-port';
import { RateLimit } from '../runtime/rate-limit';
import type { Boxes } from './boxes';
import { previewOf } from './preview';
import type { Spins } from './spins';

const PREVIEWS = { everyMs: 1000, burst: 3 };

const requestSchema: z.ZodType<LootboxRequest> = z.discriminatedUnion('type', [
  z.object({ type: z.literal('claim'), id: rewardIdSchema }),
  z.object({ type: z.literal('preview'), key: keySchema }),
]);

/** What players can ask for: their reward, and a look into a lootbox. */
export function serveLootboxRequests(agent: Agent, boxes: Boxes, spins: Spins): void {
  const { framework, clients, loot, inventory } = agent;
  const previews = new RateLimit<number>(PREVIEWS.everyMs, PREVIEWS.burst);

  function pictureOf(key: string) {
    const own = boxes.tableOf(key)?.lootbox;
    const { image, imageHash } = own?.image || own?.imageHash ? own : itemLook(agent, key);
    return { image: imageAddress(agent, image), imageHash };
  }

  function showPreview({ source, characterId }: Character, key: string | undefined): void {
    const box = key === undefined ? undefined : boxes.get(key);
    if (key === undefined || !box) {
      framework.notify(source, t('lootbox.unknown'), 'error');
      return;
    }
    const preview = previewOf(box, pictureOf(key), loot.missesOf(characterId, key));
    clients.send(source, () => ['lootbox', { type: 'preview', preview }]);
  }

  /** By its key or its label. Without a name, one that they carry. */
  function findBox({ characterId }: Character, name: string): string | undefined {
    const keys = boxes.keys();
    const named = (text = '') => text.toLowerCase() === name.toLowerCase();
    if (name) return keys.find(named) ?? keys.find((key) => named(boxes.tableOf(key)?.label));
    return inventory.carried(characterId).find(({ item }) => keys.includes(item))?.item;
  }

  onClientEvent(NET_EVENTS.lootbox, (player, sent) => {
    const [character, request] = [framework.bySource(player), requestSchema.safeParse(sent).data];
    if (!character || !request) return;
    if (request.type === 'claim') spins.claim(character.characterId, request.id);
    else if (previews.allows(player)) showPreview(character, request.key);
  });

  const command = GetConvar('hotdrop_lootbox_command', 'lootbox');
  function onCommand(player: number, words: string[]): void {
    const character = framework.bySource(player);
    if (!character || !previews.allows(player)) return;
    const key = findBox(character, words.join(' '));
    if (key !== undefined || words.length > 0) showPreview(character, key);
    else framework.notify(player, t('lootbox.usage', { command }));
  }
  if (command) RegisterCommand(command, onCommand, false);
}
