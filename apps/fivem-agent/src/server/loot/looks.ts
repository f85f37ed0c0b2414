import { itemKind } from '@hotdrop/core/items';
import type { FinalEntry, Picture } from '@hotdrop/core/loot';
import { t } from '../../shared/locale';
import type { Agent } from '../agent';

export type Look = Picture & { label: string };

const IMAGE_FOLDERS: Record<string, () => string> = {
  ox: () => GetConvar('inventory:imagepath', 'nui://ox_inventory/web/images'),
  qb: () => 'nui://qb-inventory/html/images',
};

const textOf = (value: unknown) => (typeof value === 'string' && value ? value : undefined);

/** A bare file name is looked for among the inventory's own images. */
export function imageAddress({ inventory }: Agent, image: string | undefined): string | undefined {
  if (!image || image.includes('://')) return image || undefined;
  const folder = IMAGE_FOLDERS[inventory.bridge?.driver.table.dialect.id ?? '']?.();
  return folder && `${folder}/${image}`;
}

/** As the other inventory defines it, if it does. */
export function foreignDefinition({ inventory: { bridge } }: Agent, key: string) {
  return bridge?.handover.standing?.running.get(bridge.translation.nameOf(key));
}

export function itemLook(agent: Agent, key: string): Look {
  const translation = agent.inventory.bridge?.translation;
  const ours = agent.content.get(itemKind, translation?.keyOf(key) ?? key)?.data;
  const theirs = foreignDefinition(agent, key);
  const theirImage = theirs && (textOf(theirs.image) ?? `${translation?.nameOf(key)}.png`);
  return {
    label: ours?.label ?? textOf(theirs?.label) ?? key,
    image: imageAddress(agent, ours?.image || theirImage),
    imageHash: ours?.imageHash,
  };
}

function accountLabel(account: string): string {
  if (account === 'cash') return t('loot.cash');
  return account === 'bank' ? t('shop.bank') : account;
}

/** What an entry leaves out comes from its item. */
export function entryLook(agent: Agent, entry: FinalEntry): Look {
  if (entry.type === 'nothing') return { label: t('loot.empty') };
  const usual =
    entry.type === 'money' ? { label: accountLabel(entry.account) } : itemLook(agent, entry.item);
  const label = entry.label || usual.label;
  const own = { image: imageAddress(agent, entry.image), imageHash: entry.imageHash };
  return own.image || own.imageHash ? { label, ...own } : { ...usual, label };
}
