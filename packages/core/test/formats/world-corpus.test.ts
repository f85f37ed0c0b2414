import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { reading } from './reading';

// Real servers' files belong to their authors, so they are kept outside the repository.
const folder = process.env.HOTDROP_CORPUS ?? '';
const textOf = (file) => readFileSync(join(folder, file), 'utf8');
const manifest = folder ? JSON.parse(textOf('manifest.json')) : [];

function eachFile(kind, check) {
  it(`reads the ${kind} as Lua does`, () => {
    const files = manifest.filter((each) => each.kind === kind);
    expect(files.length).toBeGreaterThan(0);
    for (const expected of files) {
      const file = reading(textOf(expected.file));
      expect([...file.errors, ...file.skipped]).toEqual([]);
      const under = (prefix) => file.ids.filter((id) => id.startsWith(prefix)).map(file.data);
      check(expected, { ...file, under });
      for (const id of file.ids) expect(file.over(id, file.data(id))).toEqual(file.data(id));
    }
  });
}

function asInManifest({ label: name, shape }) {
  const { centre, width, length, rotation, floor, ceiling, points } = shape;
  if (points) return { name, shape: 'poly', points: points.length, minZ: floor, maxZ: ceiling };
  return {
    name,
    shape: 'box',
    x: centre.x,
    y: centre.y,
    width,
    length,
    heading: rotation,
    minZ: floor,
    maxZ: ceiling,
  };
}

function withoutVectors({ center, size, rotation, ...zone }) {
  if (!center) return zone;
  const [x, y, z] = center;
  if (!size) return { ...zone, x, y };
  const [width, length, height] = size;
  const [minZ, maxZ] = [z - height / 2, z + height / 2].map((each) => expect.closeTo(each, 6));
  return { ...zone, x, y, width, length, heading: rotation, minZ, maxZ };
}

describe.skipIf(!folder)('real files', () => {
  eachFile('ox-shops', ({ entries, shops }, { data, under }) => {
    expect(under('shop/')).toHaveLength(entries);
    for (const [key, counts] of Object.entries(shops)) {
      expect({
        inventory: data(`shop/${key}`).entries.length,
        locations: under(`point/shop.${key}.`).length,
        targets: under(`zone/shop.${key}.`).length,
        model: under(`target/shop.${key}`).flatMap(({ models }) => models).length,
      }).toEqual(counts);
    }
  });

  eachFile('ox-crafting', ({ names }, { under }) => {
    expect([...new Set(under('recipe/').flatMap(({ benches }) => benches))]).toEqual(names);
  });

  eachFile('ox-stashes', ({ names }, { under }) => {
    expect(under('point/').map(({ use }) => use.stash)).toEqual(names);
    for (const { conditions } of under('point/'))
      expect(conditions).toMatchObject([{ type: 'group' }]);
  });

  eachFile('zones', ({ zones }, { under }) => {
    expect(under('zone/').map(asInManifest)).toEqual(zones.map(withoutVectors));
  });
});
