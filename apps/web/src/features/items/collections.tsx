import { type Item, itemKind, itemSchema } from '@hotdrop/core/items';
import { packKey } from '@hotdrop/core/packs';
import { Package, Sparkles } from 'lucide-react';
import { formatWeight } from '../../ui/format';
import type { Collection } from '../content/collection';
import { ItemForm } from './item-form';
import { ItemImage } from './item-image';
import { Rarity } from './rarity';
import { loadScriptItem } from './script-item-seed';
import { ScriptItems } from './script-items';

function blankItem(origin: Item['origin']): Item {
  return { ...itemSchema.parse({ label: 'Item', origin }), label: '' };
}

export const items: Collection<Item> = {
  slug: 'items',
  kind: itemKind,
  shelf: 'catalogue',
  singular: 'Item',
  plural: 'Items',
  description: 'Everything that players can carry.',
  icon: Package,
  blank: blankItem('catalogue'),
  importable: true,
  Form: ItemForm,
  heldAs: (key, { pack }) => (pack ? [key, packKey(key)] : [key]),
  thumbnail: (item, size) => <ItemImage item={item} size={size} />,
  columns: [
    {
      header: 'Rarity',
      from: 'widest',
      width: 116,
      cell: ({ rarity }) => rarity && <Rarity name={rarity} />,
    },
    {
      header: 'Weight',
      from: 'medium',
      width: 88,
      numeric: true,
      cell: ({ weight }) => formatWeight(weight),
    },
  ],
  bulkFields: [
    { path: 'weight', type: 'number' },
    { path: 'stack', type: 'flag' },
    { path: 'maxStack', type: 'number' },
    { path: 'size.width', type: 'number' },
    { path: 'size.height', type: 'number' },
    { path: 'rarity', type: 'text' },
    { path: 'type', type: 'text' },
    { path: 'description', type: 'text' },
    { path: 'categories', type: 'list' },
    { path: 'tags', type: 'list' },
    { path: 'usable', type: 'flag' },
    { path: 'removeOnUse', type: 'flag' },
    { path: 'close', type: 'flag' },
    { path: 'decay', type: 'number' },
  ],
};

export const customItems: Collection<Item> = {
  ...items,
  slug: 'custom-items',
  shelf: 'custom',
  singular: 'Custom item',
  plural: 'Custom items',
  description: 'Items made at run time, by staff or by scripts.',
  icon: Sparkles,
  blank: blankItem('custom'),
  importable: false,
  inbox: { List: ScriptItems, load: loadScriptItem },
};
