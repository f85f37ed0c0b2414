import { type DocumentRef, documentId } from '@hotdrop/core/content';
import type { Opener } from '@hotdrop/core/menus';
import { NET_EVENTS } from '../../shared/net-events';
import type { Agent } from '../agent';
import { onClientEvent } from '../clients/client-sync';
import type { Gameplay } from '../gameplay';
import type { PortRefusal } from '../ports/results';
import { RateLimit } from '../runtime/rate-limit';
import { STAFF_MADE } from './staff-screens';

const REQUESTS = { intervalMs: 400, burst: 3 };

/** Several documents can share a command or a key. The first that admits the player opens. */
export function serveOpeners({ content, framework }: Agent, { screens }: Gameplay): void {
  const openers = new Map<string, Opener & DocumentRef>();
  const rate = new RateLimit<number>(REQUESTS.intervalMs, REQUESTS.burst);

  for (const { kind } of STAFF_MADE) {
    content.applyWith(kind, (key, found) => {
      const document = { kind: kind.name, key };
      if (found) openers.set(documentId(document), { ...found.data, ...document });
      else openers.delete(documentId(document));
    });
  }

  onClientEvent(NET_EVENTS.open, (player, by, name) => {
    const character = framework.bySource(player);
    if (by !== 'command' && by !== 'hotkey') return;
    if (!character || typeof name !== 'string' || !rate.allows(player)) return;

    let refused: PortRefusal | undefined;
    const candidates = [...openers].filter(([, opener]) => opener[by] === name);
    for (const [id, document] of candidates.sort(([a], [b]) => (a < b ? -1 : 1))) {
      const origin = { subject: id, by: id };
      const opened = screens.staffMade.open(character, document, () => ({ ok: true }), origin);
      if (opened.ok) return;
      refused ??= opened;
    }
    // A key that is not for this player may well mean something else to them.
    const isSilent = by === 'hotkey' && refused?.code === 'refusal.notAllowed';
    if (refused && !isSilent) framework.notify(player, refused.message, 'error');
  });
}
