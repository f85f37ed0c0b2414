import type { DocumentRef } from '@hotdrop/core/content';
import type { EventChange, Reach, Span } from '@hotdrop/core/events';
import { findKind } from '@hotdrop/core/kinds';
import { formatList, formatNumber, formatSome, inSentence } from '../../ui/format';
import { fieldLabel } from './field-paths';

/** A document's label, where it is known. */
export type Namer = (ref: DocumentRef) => string | undefined;

const NAMED = 3;
const MOMENT = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' });

export const browserZone = () => MOMENT.resolvedOptions().timeZone;

export const formatTime = (at: number) => MOMENT.format(at);

export const formatSpan = ({ start, end }: Span) => MOMENT.formatRange(start, end);

/** As a `datetime-local` input has it. */
export function toWallTime(at: number): string {
  return new Date(at - new Date(at).getTimezoneOffset() * 60_000).toISOString().slice(0, 16);
}

/** `most` is how many are named. No keys means all. */
function describeDocuments(kind: string, keys: string[], nameOf?: Namer, most = NAMED): string {
  const { singular = kind, plural = kind } = findKind(kind) ?? {};
  if (keys.length === 0) return `all ${inSentence(plural)}`;
  const names = keys.map((key) => `“${nameOf?.({ kind, key }) ?? key}”`);
  return `${inSentence(keys.length === 1 ? singular : plural)} ${formatSome(names, most)}`;
}

export function describeRefs(refs: DocumentRef[], nameOf?: Namer): string {
  const names = refs.map(({ kind, key }) => describeDocuments(kind, [key], nameOf));
  return formatSome(names, NAMED);
}

export function describeReach({ kind, keys, path }: Reach): string {
  const documents = describeDocuments(kind, keys);
  return path ? `“${fieldLabel(kind, path)}” in ${documents}` : `whether ${documents} can be seen`;
}

const signed = (value: number) => (value > 0 ? `+${formatNumber(value)}` : formatNumber(value));

function describeOperation({ operation, value }: Extract<EventChange, { type: 'field' }>): string {
  if (operation === 'multiply') return `× ${value ?? '…'}`;
  if (operation === 'add') return `${Number(value) < 0 ? '' : '+'}${value ?? '…'}`;
  if (typeof value === 'boolean') return value ? 'on' : 'off';
  return `set to ${typeof value === 'string' ? `“${value}”` : (value ?? '…')}`;
}

/** One line for a change, which may be half filled in. A diff asks for every name with `most`. */
export function summariseChange(change: EventChange, nameOf?: Namer, most?: number): string {
  const those = (kind: string, keys: string[]) => describeDocuments(kind, keys, nameOf, most);
  switch (change.type) {
    case 'odds':
      return `Odds of ${change.rarity} × ${change.factor ?? '…'} in ${those('lootTable', change.keys)}`;
    case 'prices': {
      const { side, items, percent, keys } = change;
      const subject = side === 'price' ? 'Prices' : 'What shops pay';
      const amount = typeof percent === 'number' ? signed(percent) : '…';
      const goods = items.length > 0 ? ` for ${those('item', items)}` : '';
      return `${subject} ${amount} %${goods} in ${those('shop', keys)}`;
    }
    case 'field': {
      const field = fieldLabel(change.kind, change.path || '…');
      return `${field} ${describeOperation(change)} in ${those(change.kind, change.keys)}`;
    }
    default: {
      const verb = change.type === 'show' ? 'Show' : 'Hide';
      return `${verb} ${those(change.kind, [change.key || '…'])}`;
    }
  }
}

export const quoted = (labels: string[]) => formatList(labels.map((label) => `“${label}”`));
