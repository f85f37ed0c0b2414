import { type Shop, type ShopEntry, shopEntrySchema, shopKind } from '../../shops/shop';
import { PED_HEIGHT_ABOVE_GROUND } from '../../world/geometry';
import { addDocument } from '../lua-data/adding';
import { asText, type Field, titled, Unreadable } from '../lua-data/field';
import { fieldOf, type Value } from '../lua-data/value';
import { excerpt } from '../report';
import {
  type Access,
  type Groups,
  keepingConditions,
  readGrade,
  readGroups,
  standIn,
} from './access';
import { itemKey, listsWith, oxFormat, readMetadata } from './ox-file';
import {
  addBox,
  addModels,
  addPed,
  addPoint,
  centreOf,
  eachPlace,
  type Opened,
  readBlip,
} from './places';

const PLACE_FIELDS = ['locations', 'targets', 'model'];
const SHOP_FIELDS = [
  'name',
  'label',
  'icon',
  'blip',
  'groups',
  'jobs',
  'inventory',
  ...PLACE_FIELDS,
];
const ENTRY_FIELDS = ['name', 'price', 'count', 'currency', 'metadata', 'license', 'grade'];
const CASH = 'money';

type Ware = { entry: ShopEntry; access: Access; line: number };

const isShop = (value: Value) =>
  listsWith(value, 'inventory', 'name') ||
  (fieldOf(value, 'inventory') !== undefined && PLACE_FIELDS.some((name) => fieldOf(value, name)));

export const oxShops = oxFormat({
  id: 'ox-shops',
  label: 'ox_inventory shops.lua',
  isDefinition: isShop,
  notice:
    'ox_inventory goes on running its own shops, at their old prices. Once these are published, ' +
    'take them out of its data/shops.lua.',
  places: ['locations', 'targets'],
  read(shops, report) {
    for (const shop of shops) {
      const { key, entry, line } = shop;
      if (typeof key !== 'string') {
        shop.about('A shop').skip('it needs a key that is written out, as in General = { ... }');
        continue;
      }
      for (let at = entry.replaced; at; at = at.replaced) report.duplicate(key, at.line, line);
      shop.about(titled('Shop', key)).attempt((field) => importShop(field, key));
    }
  },
});

function readPrice(ware: Field): number {
  const price = ware.find('price')?.number();
  if (price === undefined) ware.warn('it has no price, so it is free, as in ox_inventory.');
  else if (price > 0 && !Number.isInteger(price)) ware.warn('its price is rounded up.');
  return price !== undefined && price < 0 ? price : Math.ceil(price ?? 0);
}

function readLicence(licence: Field) {
  const name = licence.text();
  licence.warn(
    `Hotdrop cannot check the licence "${excerpt(name)}", so nobody can buy it yet. Replace its ` +
      `condition "hotdrop.licence.${excerpt(name)}", as with holding an item, or grant that ACE.`,
  );
  return standIn(`licence.${name}`);
}

function readWare(ware: Field, groups: Groups): Ware {
  ware.knows(ENTRY_FIELDS);
  const [grade, licence] = [ware.find('grade'), ware.find('license')];
  const { conditions = [], isGuess } = grade ? readGrade(grade, groups) : {};
  const access = {
    conditions: licence ? [...conditions, readLicence(licence)] : conditions,
    isGuess,
  };
  const currency = itemKey(ware.find('currency')?.text() ?? CASH);
  const stock = ware.find('count')?.number();
  if (stock === 0) throw new Unreadable('its count is 0, so it is sold out', ware.line);

  const parsed = shopEntrySchema.safeParse({
    item: itemKey(ware.get('name').text()),
    price: readPrice(ware),
    currency: currency === CASH ? undefined : currency,
    stock,
    metadata: readMetadata(ware),
    conditions: access.conditions,
  });
  if (parsed.success) return { entry: parsed.data, access, line: ware.line };
  const [issue] = parsed.error.issues;
  throw new Unreadable(`its ${String(issue?.path[0])} is not valid. ${issue?.message}`, ware.line);
}

/** What staff added to an item outlasts the list, as do the items that the file cannot give. */
function keepingEntries(wares: Ware[], unread: Set<string>, { entries }: Shop): ShopEntry[] {
  const left = [...entries];
  const merged = wares.map(({ entry, access }) => {
    const index = left.findIndex(({ item }) => item === entry.item);
    const [stored] = index < 0 ? [] : left.splice(index, 1);
    if (!stored) return entry;
    const { buyPrice = Infinity, currency } = stored;
    const stillBuys = currency === entry.currency && buyPrice <= (entry.price ?? 0);
    const conditions = keepingConditions(access, stored.conditions);
    return { ...entry, buyPrice: stillBuys ? buyPrice : undefined, conditions };
  });
  return [...merged, ...left.filter(({ item, price }) => price === undefined || unread.has(item))];
}

function readWares(shop: Field, groups: Groups) {
  const wares: Ware[] = [];
  const unread = new Set<string>();
  for (const field of shop.get('inventory').list()) {
    const given = fieldOf(field.value, 'name');
    const name = given?.type === 'constant' ? String(given.value) : `number ${field.key}`;
    const subject = `${shop.subject}, ${titled('item', name)}`;
    const ware = field.about(subject).attempt((each) => readWare(each, groups));
    if (ware) wares.push(ware);
    else unread.add(itemKey(name));
  }
  if (wares.length === 0) throw new Unreadable('it has no item that can be imported', shop.line);
  for (const currency of new Set(wares.flatMap(({ entry }) => entry.currency ?? []))) {
    shop.warn(
      `it takes the item "${excerpt(currency)}" as payment. If that is an account on your server, ` +
        'and no item, clear "Paid in" and choose the account for the shop.',
    );
  }
  return { wares, unread };
}

function importShop(shop: Field, key: string): void {
  shop.knows(SHOP_FIELDS);
  const label = shop.optional('name', asText) || key;
  const access = readGroups(shop);
  const { wares, unread } = readWares(shop, access);
  addDocument(shop, shopKind, {
    key,
    data: { label, conditions: access.conditions, entries: wares.map(({ entry }) => entry) },
    fields: [...shop.speaksFor({ label: 'name' }), 'entries', 'conditions'],
    lineAt: (path) =>
      path.startsWith('entries.') ? wares[Number(path.split('.')[1])]?.line : undefined,
    keeping: (fresh, stored) => ({
      ...fresh,
      entries: keepingEntries(wares, unread, stored),
      conditions: keepingConditions(access, stored.conditions),
    }),
  });

  importPlaces(shop, {
    key: `shop.${key}`,
    label,
    prompt: shop.optional('label', asText) || `Open ${label}`,
    icon: shop.optional('icon', asText) ?? 'fas fa-basket-shopping',
    blip: shop.optional('blip', readBlip),
    use: { type: 'shop', shop: key },
    action: { type: 'openShop', shop: key },
    access,
    fields: shop.speaksFor({ label: 'name', blip: 'blip' }),
  });
}

function importPlaces(shop: Field, opened: Opened): void {
  let hasPoints = false;
  eachPlace(shop, 'locations', opened.key, (place, key) => {
    addPoint(place, key, opened, place.position());
    hasPoints = true;
  });

  const model = shop.find('model');
  if (model) {
    model.about(`${shop.subject}, its models`).attempt((field) => addModels(field, opened));
    shop.find('targets')?.warn('its targets are left out, as ox_inventory uses only its model.');
    return;
  }
  if (!PLACE_FIELDS.some((name) => shop.find(name))) {
    shop.warn('it has no place. Add a point for it, or have your script call OpenPublishedShop.');
  }
  // A zone has no blip, and an NPC's shows to everybody. A point's hides as ox's does.
  const isOpen = opened.access.conditions.length === 0;
  eachPlace(shop, 'targets', opened.key, (target, key) => {
    const isPed = target.find('ped') !== undefined;
    const blip = hasPoints ? undefined : opened.blip;
    if (isPed) addPed(target, key, { ...opened, blip: isOpen ? blip : undefined });
    else addBox(target, key, opened);
    if (!blip || (isPed && isOpen)) return;
    const centre = centreOf(target);
    addPoint(
      target,
      key,
      opened,
      isPed ? { ...centre, z: centre.z + PED_HEIGHT_ABOVE_GROUND } : centre,
    );
  });
}
