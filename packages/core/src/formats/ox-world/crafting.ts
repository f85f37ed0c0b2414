import type { ItemAmount } from '../../items/amounts';
import { type Recipe, recipeKind } from '../../shops/recipe';
import { NumberedKeys } from '../definitions/numbered-keys';
import { addDocument } from '../lua-data/adding';
import { asText, type Field, titled, Unreadable } from '../lua-data/field';
import { fieldOf } from '../lua-data/value';
import { excerpt } from '../report';
import { type Access, keepingConditions, readGroups } from './access';
import { itemKey, listsWith, oxFormat, readMetadata } from './ox-file';
import { addBox, addPoint, centreOf, eachPlace, type Opened, readBlip } from './places';

const BENCH_FIELDS = ['name', 'label', 'groups', 'items', 'points', 'zones', 'blip'];
const RECIPE_FIELDS = ['name', 'ingredients', 'duration', 'count', 'metadata'];
const DEFAULT_MS = 3000;
const ANIMATION = {
  dictionary: 'anim@amb@clubhouse@tutorial@bkr_tut_ig3@',
  clip: 'machinic_loop_mechandplayer',
};

export const oxCrafting = oxFormat({
  id: 'ox-crafting',
  label: 'ox_inventory crafting.lua',
  isDefinition: (bench) => listsWith(bench, 'items', 'ingredients'),
  notice:
    'ox_inventory goes on running its own benches, with their old recipes. Once these are ' +
    'published, take them out of its data/crafting.lua.',
  places: ['points', 'zones'],
  read(definitions, report) {
    const benches = new Map<string, Field>();
    for (const definition of definitions) {
      const name = definition.about('A bench').attempt(nameOf);
      if (name === undefined) continue;
      const earlier = benches.get(name) ?? definition.entry.replaced;
      if (earlier) report.duplicate(name, earlier.line, definition.line);
      benches.set(name, definition.about(titled('Bench', name)));
    }
    for (const [name, bench] of benches) bench.attempt(() => importBench(bench, name));
  },
});

function nameOf(bench: Field): string {
  const { key } = bench;
  if (typeof key === 'object') throw new Unreadable('its key is worked out by code', bench.line);
  return bench.find('name')?.text() ?? (typeof key === 'string' ? key : `bench_${key}`);
}

/** ox takes a fraction out of an item's durability, and needs an amount of 0 without taking it. */
function readNeeds(recipe: Field) {
  const ingredients: ItemAmount[] = [];
  const tools: ItemAmount[] = [];
  const worn = new Set<string>();
  const needs = recipe.get('ingredients');
  for (const need of needs.entries()) {
    const item = typeof need.key === 'string' ? itemKey(need.key) : needs.refuse('items by name');
    const amount = need.number();
    if (amount < 0) need.refuse('0 or more');
    if (amount === 0) tools.push({ item, count: 1 });
    else ingredients.push({ item, count: Math.ceil(amount) });
    if (Number.isInteger(amount)) continue;
    if (amount < 1) worn.add(item);
    need.warn(
      amount < 1
        ? `Hotdrop cannot wear "${excerpt(item)}" down by ${amount}, so each craft uses up a whole ` +
            "one. To have it kept, move it to the recipe's tools."
        : `${amount} of "${excerpt(item)}" is rounded up.`,
    );
  }
  if (ingredients.length === 0) throw new Unreadable('it uses nothing up', needs.line);
  return { ingredients, tools, worn };
}

function readCount(count: Field): number {
  if (count.value.type !== 'table') return count.number();
  const [least, most] = [count.get(1).number(), count.get(2).number()];
  if (least !== most) count.warn(`it makes ${least} each time, instead of ${least} to ${most}.`);
  return least;
}

/** An item that ox only wears down stays among the tools, if staff have moved it there. */
function keepingTools(fresh: Recipe, stored: Recipe, worn: Set<string>): Recipe {
  const moved = stored.tools.filter(({ item }) => worn.has(item));
  const ingredients = fresh.ingredients.filter(
    ({ item }) => !moved.some((tool) => tool.item === item),
  );
  return ingredients.length > 0
    ? { ...fresh, ingredients, tools: [...fresh.tools, ...moved] }
    : fresh;
}

function importRecipe(recipe: Field, key: string, bench: string, access: Access): true {
  recipe.knows(RECIPE_FIELDS);
  const item = itemKey(recipe.get('name').text());
  const metadata = readMetadata(recipe);
  const count = recipe.find('count');
  const { ingredients, tools, worn } = readNeeds(recipe);
  const label = typeof metadata?.label === 'string' ? metadata.label : undefined;
  addDocument(recipe, recipeKind, {
    key,
    data: {
      label: label ?? item,
      benches: [bench],
      ingredients,
      tools,
      outputs: [{ item, count: count ? readCount(count) : 1, metadata }],
      seconds: (recipe.find('duration')?.number() ?? DEFAULT_MS) / 1000,
      animation: ANIMATION,
      conditions: access.conditions,
    },
    fields: ['ingredients', 'tools', 'outputs', 'seconds', 'conditions'],
    completing: (fresh, find) => ({
      ...fresh,
      label: label ?? String(find({ kind: 'item', key: item })?.label ?? item),
    }),
    keeping: (fresh, stored) => ({
      ...keepingTools(fresh, stored, worn),
      conditions: keepingConditions(access, stored.conditions),
    }),
  });
  return true;
}

function importRecipes(bench: Field, name: string, access: Access): void {
  const keys = new NumberedKeys();
  const imported = bench
    .get('items')
    .list()
    .filter((recipe) => {
      const given = fieldOf(recipe.value, 'name');
      const item = given?.type === 'constant' ? String(given.value) : `number ${recipe.key}`;
      const { key } = keys.claim(`${name}.${itemKey(item)}`, recipe.line);
      const subject = `${bench.subject}, ${titled('recipe', item)}`;
      return recipe.about(subject).attempt((field) => importRecipe(field, key, name, access));
    });
  if (imported.length === 0)
    throw new Unreadable('it has no recipe that can be imported', bench.line);
}

function importBench(bench: Field, name: string): void {
  bench.knows(BENCH_FIELDS);
  const access = readGroups(bench);
  const zones = bench.find('zones');
  const hasZoneGroups = zones?.list().some(({ value }) => fieldOf(value, 'groups'));
  // A zone's groups take the place of the bench's, so the recipes cannot insist on those.
  importRecipes(bench, name, hasZoneGroups ? { conditions: [] } : access);

  const opened: Opened = {
    key: `bench.${name}`,
    label: bench.optional('label', asText) || 'Crafting bench',
    prompt: 'Open crafting bench',
    icon: 'fas fa-wrench',
    blip: bench.optional('blip', readBlip),
    use: { type: 'crafting', bench: name },
    action: { type: 'openBench', bench: name },
    access,
    fields: bench.speaksFor({ label: 'label', blip: 'blip' }),
  };
  let hasPoints = false;
  eachPlace(bench, 'points', opened.key, (place, key) => {
    if (hasZoneGroups) {
      throw new Unreadable("it would get round the groups of the bench's zones", place.line);
    }
    addPoint(place, key, opened, place.position());
    hasPoints = true;
  });
  eachPlace(bench, 'zones', opened.key, (zone, key) => {
    const own = zone.find('groups') ? { ...opened, access: readGroups(zone) } : opened;
    addBox(zone, key, own, ['groups', 'name']);
    // A zone has no blip.
    if (opened.blip && !hasPoints) addPoint(zone, key, own, centreOf(zone));
  });
  if (!zones && !bench.find('points')) {
    bench.warn('it has no place. Add a point for it, or have your script call OpenBench.');
  }
}
