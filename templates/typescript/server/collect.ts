import { config } from '../config/config';
import { translate } from '../shared/locale';
import { cancelCooldown, secondsLeft, startCooldown } from './cooldown';
import { hotdrop } from './hotdrop';

function isAtPoint(player: number): boolean {
  const ped = GetPlayerPed(String(player));
  if (ped === 0 || GetPlayerRoutingBucket(String(player)) !== config.routingBucket) return false;
  const [x, y, z] = GetEntityCoords(ped);
  const { location, reach } = config;
  return Math.hypot(x - location.x, y - location.y, z - location.z) <= reach;
}

/** Gives a player their rations, after checking everything on the server. */
export async function collect(player: number): Promise<void> {
  const characterId = hotdrop.GetCharacterId(player);
  if (!characterId) return;

  if (!isAtPoint(player)) {
    hotdrop.Notify(player, translate('too_far'), 'error');
    return;
  }

  const minutes = Math.ceil(secondsLeft(characterId) / 60);
  if (minutes > 0) {
    hotdrop.Notify(player, translate('too_soon', { minutes }), 'error');
    return;
  }

  // Started before the give, which can wait: a second request must not get in meanwhile.
  startCooldown(characterId);
  const { item, count } = config;
  const mustFit = true;
  // Awaited, because the answer is a promise when the server's inventory has to wait.
  if (await hotdrop.AddItemToPlayer(item.name, player, characterId, count, undefined, mustFit)) {
    hotdrop.Notify(player, translate('collected'), 'success');
  } else {
    cancelCooldown(characterId);
    hotdrop.Notify(player, translate('not_given'), 'error');
  }
}
