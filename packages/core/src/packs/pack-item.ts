import { MAX_KEY_LENGTH } from '../content/key';
import { type Item, itemSchema } from '../items/schema';

const PREFIX = 'pack_';

export const packKey = (item: string) => PREFIX + item;

/** The item that a pack of this key would hold. */
export function packedKey(key: string): string | undefined {
  const isPack = key.startsWith(PREFIX) && key.length > PREFIX.length;
  return isPack && key.length <= MAX_KEY_LENGTH ? key.slice(PREFIX.length) : undefined;
}

/** `own` is the catalogue's item of the pack's key, which then decides how it looks and weighs. */
export function packItem({ pack, label, image, imageHash }: Item, own?: Item): Item | undefined {
  if (!pack?.enabled) return undefined;
  const looks = own ?? { label: `Pack of ${label}`.slice(0, 200), image, imageHash };
  const item = itemSchema.parse({
    ...looks,
    // Each pack counts its own servings, and only its last one uses it up.
    ...{ stack: false, usable: true, removeOnUse: false },
    ...{ consume: undefined, uses: undefined, onUse: undefined, pack: undefined },
    metadata: { ...own?.metadata, servings: pack.amount },
  });
  return JSON.parse(JSON.stringify(item));
}
