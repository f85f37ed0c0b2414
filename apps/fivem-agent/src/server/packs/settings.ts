// Each is read when it is needed, so that a change needs no restart.

const NUMBERS = {
  hotdrop_pack_player_limit: 10,
  hotdrop_pack_limit: 2000,
  hotdrop_pack_cleanup_seconds: 12 * 60 * 60,
};

export function packSetting(name: keyof typeof NUMBERS): number {
  const value = GetConvarInt(name, NUMBERS[name]);
  return value >= 0 ? value : NUMBERS[name];
}

type Permission = 'hotdrop_pack_permission' | 'hotdrop_pack_debug_permission';

/** The convar names an ACE. */
export function hasPermission(player: number, convar: Permission): boolean {
  return Boolean(IsPlayerAceAllowed(String(player), GetConvar(convar, '') || 'command'));
}
