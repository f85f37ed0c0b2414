import { formatNumber } from '../../ui/format';
import type { Inputs, Outputs } from '../api/client';
import { accountLabel } from '../players/profile';

export type Charts = Outputs['economy']['charts'];
export type Lens = Omit<Inputs['economy']['charts'], 'range'>;
export type Subject = NonNullable<Lens['subject']>;

/** The figures change with every move in the game, so they are asked for at a calm pace. */
export const REFRESHING = { refetchInterval: 30_000 };

export function economyHref(serverId: string, { unit, item = '' }: Subject): string {
  const subject = unit === 'money' ? 'account' : 'item';
  return `/economy?${new URLSearchParams({ server: serverId, [subject]: item, range: 'week' })}`;
}

export function titleOf({ unit, item }: Subject): string {
  if (item === undefined) return unit === 'money' ? 'Money' : 'Items';
  return unit === 'money' ? accountLabel(item) : item;
}

export function formatSigned(amount: number): string {
  return `${amount > 0 ? '+' : ''}${formatNumber(amount)}`.replace('-', '−');
}

type Sums = { created: number; destroyed: number };

export const SUM_COLUMNS = [
  { header: 'Created', cell: ({ created }: Sums) => formatNumber(created) },
  { header: 'Destroyed', cell: ({ destroyed }: Sums) => formatNumber(destroyed) },
  { header: 'Net', cell: ({ created, destroyed }: Sums) => formatSigned(created - destroyed) },
];
