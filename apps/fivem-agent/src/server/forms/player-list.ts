import { playerChoices } from '@hotdrop/core/forms';
import { PLAYER_LIST_INTERVAL_MS } from '../../shared/form-view';
import { NET_EVENTS } from '../../shared/net-events';
import type { Agent } from '../agent';
import { onClientEvent } from '../clients/client-sync';
import { RateLimit } from '../runtime/rate-limit';

const BURST = 3;

/** Any other word is an ACE, so a misspelt `off` does not open the list to everyone. */
function maySeeList(player: number): boolean {
  const audience = GetConvar('hotdrop_player_list', '').trim() || 'everyone';
  if (audience === 'everyone') return true;
  return audience !== 'off' && Boolean(IsPlayerAceAllowed(String(player), audience));
}

/** Answers clients that are about to show a script's form. */
export function servePlayerList({ framework, clients }: Agent): void {
  const rate = new RateLimit<number>(PLAYER_LIST_INTERVAL_MS, BURST);
  onClientEvent(NET_EVENTS.wantPlayers, (player) => {
    if (!rate.allows(player)) return;
    const isAllowed = maySeeList(player);
    clients.send(player, () => ['players', isAllowed ? playerChoices(framework.online()) : null]);
  });
}
