import { inertObject, inertText, lowerCase } from '@hotdrop/core/bridges';
import { jsonEquals } from '@hotdrop/core/content';
import * as z from 'zod';
import { amount, entriesOf, metadataOf, outcomeOf, text } from '../../bridges/lua-values';
import { ServedImages } from '../../definitions/served-images';
import { qbCoreFunctions } from '../../frameworks/qbcore';
import { OtherResource } from '../../runtime/resources';
import type { InventoryDriver, InventoryHost } from '../foreign/driver';
import { qbFeatures, qbSteps } from './setup';
import { QB_ITEMS_FILE, QbTable } from './table';
import { followQb } from './trail';

const REASON = 'hotdrop';
const SHOP_STOCK = 100_000;
const COPIED_INTO_SLOTS = ['label', 'description', 'weight', 'image', 'unique', 'useable'];

// Chromium goes by an image's bytes, and qb-inventory serves only files that end in .png.
const IMAGE_FOLDER = { resource: 'qb-inventory', folder: 'html/images', extension: 'png' };

const playerSchema = z.object({ PlayerData: z.object({ items: z.unknown().optional() }) });
const slotSchema = z.looseObject({ name: z.string(), slot: z.int().positive(), amount });
const stashSchema = z.object({
  isOpen: z.unknown().optional(),
  label: text,
  slots: amount,
  maxweight: amount,
  items: z.unknown().optional(),
});

function contentsOf(held: Array<z.output<typeof slotSchema>>) {
  const slots = held.map((slot) => ({
    slot: slot.slot,
    item: lowerCase(slot.name),
    count: slot.amount,
    label: text.parse(slot.label),
    weight: amount.parse(slot.weight),
    metadata: metadataOf(slot.info),
  }));
  return { slots, weight: slots.reduce((sum, slot) => sum + slot.weight * slot.count, 0) };
}

export function qbInventory({ images, clients, scope }: InventoryHost): InventoryDriver {
  const inventory = new OtherResource('qb-inventory');
  const { GetPlayer } = qbCoreFunctions(new OtherResource('qb-core'));
  const served = new ServedImages(images, IMAGE_FOLDER);
  const table = new QbTable(inventory, served, clients);

  function slotsOf(source: number) {
    const data = playerSchema.safeParse(GetPlayer(source)).data?.PlayerData;
    return data && entriesOf(slotSchema, data.items);
  }

  return {
    table,
    itemFiles: [QB_ITEMS_FILE],

    read(source) {
      const held = slotsOf(source);
      if (!held) return undefined;
      const { slots, weight } = contentsOf(held);
      const [used = 0, free = 0] = z.array(amount).parse(inventory.ask('GetSlots', source));
      const maxWeight = weight + amount.parse(inventory.ask('GetFreeWeight', source));
      return { slots, slotCount: used + free, weight, maxWeight };
    },

    readStorage(id) {
      const stash = stashSchema.safeParse(inventory.ask('GetInventory', id)).data;
      if (!stash) return undefined;
      const { label, slots: slotCount, maxweight: maxWeight } = stash;
      return { ...contentsOf(entriesOf(slotSchema, stash.items)), label, slotCount, maxWeight };
    },

    follow: (witness) => followQb(scope, witness),

    rulesOf: ({ weight, unique }) => ({ weight: amount.parse(weight), stack: !unique }),
    metadataFor: inertObject,

    // Always into a named slot: left to itself, it merges across metadata and piles up unique items.
    *add(source, { item, metadata = {} }, planned, delivered) {
      for (const { slot, count } of planned) {
        const added = inventory.call('AddItem', source, item, count, slot, metadata, REASON);
        if (!outcomeOf(yield* added).ok) return;
        delivered.push({ slot, count });
      }
    },

    *remove(source, { item, slot, count }) {
      return outcomeOf(yield* inventory.call('RemoveItem', source, item, count, slot, REASON)).ok;
    },

    *setMetadata(source, { item, slot, metadata = {} }) {
      const before = slotsOf(source) ?? [];
      yield* inventory.call('SetItemData', source, item, 'info', metadata, slot);
      // Older releases take no slot, and change the first stack of that name.
      const now = new Map(slotsOf(source)?.map((each) => [each.slot, metadataOf(each.info)]));
      const wronged = before
        .filter((each) => each.slot !== slot && lowerCase(each.name) === item)
        .find(
          (each) => now.has(each.slot) && !jsonEquals(now.get(each.slot), metadataOf(each.info)),
        );
      if (!wronged) return;
      yield* inventory.call('SetItemData', source, item, 'info', wronged.info ?? {}, wronged.slot);
    },

    repaired: (info) => (typeof info.quality === 'number' ? { ...info, quality: 100 } : undefined),

    // Field by field, since sending the slots back whole would turn their Lua values into JSON's.
    refresh(source, { changed, running }) {
      for (const slot of slotsOf(source) ?? []) {
        const definition = changed.has(lowerCase(slot.name)) && running.get(lowerCase(slot.name));
        if (!definition) continue;
        for (const field of COPIED_INTO_SLOTS.filter((name) => slot[name] !== definition[name])) {
          inventory.ask('SetItemData', source, slot.name, field, definition[field], slot.slot);
        }
      }
    },

    *save(source) {
      yield* inventory.call('SaveInventory', source);
    },

    // The limits go with every opening, because a stash that came from the database has none.
    *openStash(source, { id, label, slots, maxWeight }) {
      const limits = { label: inertText(label), slots, maxweight: maxWeight };
      yield* inventory.call('OpenInventory', source, id, limits);
      return stashSchema.safeParse(inventory.ask('GetInventory', id)).data?.isOpen === source;
    },

    // One for each player and placed at their feet, since qb-inventory checks only the distance.
    *openShop(source, { id, label, entries }) {
      const name = `hotdrop_${id}_${source}`;
      const [x, y, z] = GetEntityCoords(GetPlayerPed(String(source)));
      const items = entries.map(({ item, price, metadata = {} }) => ({
        name: item,
        price,
        amount: SHOP_STOCK,
        info: metadata,
      }));
      yield* inventory.call('CreateShop', {
        name,
        label: inertText(label),
        coords: { x, y, z },
        items,
      });
      yield* inventory.call('OpenShop', source, name);
    },

    features: () => qbFeatures(served),
    steps: () => qbSteps(table.keepFile, served),
  };
}
