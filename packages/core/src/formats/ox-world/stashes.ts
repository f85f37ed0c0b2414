import { stashNameSchema } from '../../actions/actions';
import { revisionOf } from '../../content/revision';
import { NumberedKeys } from '../definitions/numbered-keys';
import { asText, type Field, titled } from '../lua-data/field';
import { fieldOf, type Value } from '../lua-data/value';
import { readGroups } from './access';
import { oxFormat } from './ox-file';
import { addBox, addPoint, type Opened } from './places';

const STASH_FIELDS = [
  'name',
  'label',
  'owner',
  'slots',
  'weight',
  'groups',
  'jobs',
  'coords',
  'target',
];

const isStash = (value: Value) =>
  [['name'], ['slots'], ['coords', 'target']].every((names) =>
    names.some((name) => fieldOf(value, name)),
  );

export const oxStashes = oxFormat({
  id: 'ox-stashes',
  label: 'ox_inventory stashes.lua',
  isDefinition: isStash,
  notice:
    "These stashes start empty: what lies in ox_inventory's stays there. Leave each one in its " +
    'data/stashes.lua until players have emptied it, or they cannot reach their items.',
  places: ['coords', 'target'],
  read(definitions) {
    const byName = new Map<string, Field[]>();
    for (const definition of definitions) {
      const name = definition.about('A stash').attempt((stash) => stash.get('name').text());
      if (name === undefined) continue;
      const same = byName.get(name) ?? [];
      same.push(definition.about(titled('Stash', name)));
      byName.set(name, same);
    }
    const keys = new NumberedKeys();
    for (const [name, same] of byName) {
      same.at(-1)?.attempt((last) => importStash(name, last, same, keys));
    }
  },
});

/** A name that has to be changed gets a hash, so that two of them never become one stash. */
function stashName(name: string): string {
  if (stashNameSchema.safeParse(name).success) return name;
  return `${name.slice(0, 30).replace(/[^\w.-]/g, '_')}-${revisionOf(name).toString(36)}`;
}

/** An identifier as the owner makes one stash, which its groups share. */
function ownerOf(stash: Field) {
  const owner = stash.find('owner');
  if (!owner?.flag()) return 'everyone';
  if (owner.value.type === 'constant' && owner.value.value === true) return 'character';
  owner.warn('its owner only names it in ox_inventory, so all who may open it share it, as there.');
  return 'everyone';
}

/** ox has one stash for a name, as its last definition describes it, at the places of them all. */
function importStash(name: string, last: Field, definitions: Field[], keys: NumberedKeys): void {
  const label = last.optional('label', asText) || name;
  const stash = {
    stash: stashName(name),
    slots: last.find('slots')?.number(),
    maxWeight: last.find('weight')?.number(),
    owner: ownerOf(last),
  } as const;
  const access = readGroups(last);
  const opened: Opened = {
    key: `stash.${stash.stash}`,
    label,
    prompt: 'Open stash',
    icon: 'fas fa-warehouse',
    use: { type: 'stash', ...stash },
    action: { type: 'openStash', label, ...stash },
    access,
    fields: last.speaksFor({ label: 'label' }),
  };

  for (const definition of definitions) {
    const { key } = keys.claim(opened.key, definition.line);
    definition.attempt(() => {
      if (definition === last) return importPlaces(definition, key, opened);
      definition.warn(`it is defined again on line ${last.line}. Both places open that one.`);
      const conditions = [...access.conditions, ...readGroups(definition).conditions];
      return importPlaces(definition, key, { ...opened, access: { conditions } });
    });
  }
}

function importPlaces(stash: Field, key: string, opened: Opened): void {
  stash.knows(STASH_FIELDS);
  const [coords, target] = [stash.find('coords'), stash.find('target')];
  if (!coords && !target) stash.skip('it has neither coords nor a target');
  coords
    ?.about(`${stash.subject}, its point`)
    .attempt((place) => addPoint(place, key, opened, place.position()));
  target
    ?.about(`${stash.subject}, its target`)
    .attempt((place) => addBox(place, key, opened, ['name']));
}
