import { spawnIdOf } from '@hotdrop/core/economy';
import type { StateLook } from '../../ui/badge';
import { formatCount, formatNumber } from '../../ui/format';
import type { Outputs } from '../api/client';

export type Spawn = Outputs['spawns']['get'];
export type Gift = Spawn['gift'];

export function spawnHref({ id }: Pick<Spawn, 'id'>): string {
  return `/spawns/details?${new URLSearchParams({ id: spawnIdOf(id) })}`;
}

/** What each player gets. */
export function describeGift({ gift, label }: Pick<Spawn, 'gift' | 'label'>): string {
  return gift.type === 'roll' ? `A roll of ${label}` : `${formatNumber(gift.count)} × ${label}`;
}

export function describeAudience({ audience, players }: Pick<Spawn, 'audience' | 'players'>) {
  if (audience.type === 'selection') return players === 1 ? 'One player' : 'A selection';
  if (audience.type === 'everyone') return 'Everyone online';
  return `The job ${audience.job}${audience.includesOffline ? '' : ', online'}`;
}

export function describeTotal(spawn: Pick<Spawn, 'gift' | 'servings' | 'players'>): string {
  const { gift, servings, players } = spawn;
  const items = formatCount(gift.count * players, gift.type);
  if (servings === null) return items;
  return `${items}, ${formatCount(gift.count * players * servings, 'serving')}`;
}

/** The one thing that staff most need to know of it. */
export function spawnLook({ counts }: Spawn): StateLook {
  const { needs_checking: inDoubt, sent, failed, waiting, done, checked } = counts;
  if (inDoubt) return { label: `${formatNumber(inDoubt)} to check`, tone: 'danger' };
  if (sent) return { label: 'Sending', tone: 'info' };
  if (failed) return { label: `${formatNumber(failed)} failed`, tone: 'danger' };
  if (waiting) return { label: `${formatNumber(waiting)} waiting`, tone: 'warning' };
  if (done || checked) return { label: 'Done', tone: 'success' };
  return { label: 'Cancelled', tone: 'neutral' };
}
