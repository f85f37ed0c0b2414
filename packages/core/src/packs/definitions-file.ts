import { inertText } from '../bridges/inert-text';
import type { Item } from '../items/schema';
import { luaString } from '../lua/literal';
import { packKey } from './pack-item';

export const PACK_IMAGE_MODES = ['1', '2', '3'] as const;
export type PackImageMode = (typeof PACK_IMAGE_MODES)[number];

export const PACK_BOX_IMAGE = 'pack_box.png';

/** An item that has packs, by its key, and the definition of its pack. */
export type Packed = { key: string; item: Item; pack: Item };

// Both inventories look items up in lower case.
const nameOf = ({ key }: Packed) => packKey(key).toLowerCase();

function imageOf(packed: Packed, mode: PackImageMode): string {
  if (mode === '1') return `${nameOf(packed)}.png`;
  if (mode === '3') return PACK_BOX_IMAGE;
  const { image } = packed.item;
  return image && !image.includes('://') ? image : `${packed.key.toLowerCase()}.png`;
}

function oxEntry(packed: Packed, image: string): string[] {
  return [
    `label = ${luaString(packed.pack.label)}`,
    `weight = ${packed.pack.weight}`,
    'stack = false',
    `client = { image = ${luaString(image)} }`,
  ];
}

function qbEntry(packed: Packed, image: string): string[] {
  return [
    `name = ${luaString(nameOf(packed))}`,
    `label = ${luaString(inertText(packed.pack.label))}`,
    `weight = ${packed.pack.weight}`,
    "type = 'item'",
    `image = ${luaString(image)}`,
    'unique = true',
    'useable = true',
    'shouldClose = true',
  ];
}

/** Lua that has each pack's definition twice, to paste into ox_inventory's or QBCore's items. */
export function packDefinitionsFile(packs: Packed[], mode: PackImageMode): string {
  const entries = (fieldsOf: typeof oxEntry) =>
    packs.map((packed) => {
      const fields = fieldsOf(packed, imageOf(packed, mode)).join(', ');
      return `\t[${luaString(nameOf(packed))}] = { ${fields} },`;
    });
  return [
    '-- For ox_inventory/data/items.lua',
    'local ox = {',
    ...entries(oxEntry),
    '}',
    '',
    '-- For qb-core/shared/items.lua',
    'local qb = {',
    ...entries(qbEntry),
    '}',
    '',
    'return { ox = ox, qb = qb }',
    '',
  ].join('\n');
}
