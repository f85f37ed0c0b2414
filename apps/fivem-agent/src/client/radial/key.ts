import { ONEX_RADIAL, QB_RADIAL } from '../../shared/api/radial';
import { t } from '../../shared/locale';
import { realResource } from '../../shared/provide';
import { bindKey } from '../key-mapping';
import type { MainWheel } from './main-wheel';

const COMMAND = 'hotdrop_radial';
const CONVAR = 'hotdrop_radial_key';
const DEFAULT_KEY = 'F1';

/** They open on the default key too. qbx_radialmenu has Z. */
const RIVALS = [QB_RADIAL, ONEX_RADIAL];

function wantedKey(): string | undefined {
  const setting = GetConvar(CONVAR, '').trim().toUpperCase();
  if (setting) return ['OFF', 'NONE', 'FALSE'].includes(setting) ? undefined : setting;
  return RIVALS.some(realResource) ? undefined : DEFAULT_KEY;
}

/**
 * The game keeps a command's binding for good. So each key has a command of its own, which does
 * nothing once the owner has chosen another.
 */
export function mapWheelKey(main: MainWheel): void {
  const mapped = new Set<string>();

  function map(): void {
    const key = wantedKey();
    if (!key || mapped.has(key)) return;
    mapped.add(key);
    const command = `${COMMAND}_${key.toLowerCase()}`;
    RegisterCommand(command, () => wantedKey() === key && main.open(key), false);
    bindKey(command, t('radial.key'), key);
  }

  map();
  AddConvarChangeListener(CONVAR, map);
  RegisterCommand(COMMAND, () => main.open(), false);
}
