import { capitalise } from '../../ui/format';

/** The ledger's causes that staff filter by. It has others, which go by their own word. */
export const CAUSES: Record<string, string> = {
  staff: 'Staff',
  confiscate: 'Confiscated',
  edit: 'Metadata edited',
  repair: 'Repaired',
  restore: 'Restored',
  purge: 'Purged',
  unpurge: 'Purge undone',
  reversal: 'Spawn reversed',
  lost: 'Lost with the store',
  recovered: 'Recovered',
  gap: 'Gap after a restored backup',
  script: 'Script',
  action: 'Action',
  loot: 'Loot',
  lootbox: 'Lootbox',
  reward_cancelled: 'Reward cancelled',
  pack: 'Pack',
  pack_expired: 'Placed pack cleaned up',
  left_behind: 'Left behind',
  shop: 'Shop',
  craft: 'Crafted',
  fire: 'Fired',
  use: 'Used',
  move: 'Moved',
  drop: 'Dropped',
  expired: 'Expired on the ground',
  give: 'Handed over',
  uncertain: 'Needs checking',
  observed: 'Observed',
  observed_away: 'Observed after an absence',
};

export function describeCause(cause: string): string {
  return Object.hasOwn(CAUSES, cause) ? `${CAUSES[cause]}` : capitalise(cause.replaceAll('_', ' '));
}

export function describeWhy({
  cause,
  by,
  note,
}: {
  cause: string;
  by: string;
  note?: string | null;
}): string {
  return [note, describeCause(cause), by].filter(Boolean).join(' · ');
}
