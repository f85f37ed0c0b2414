import { expect, test } from 'vitest';
import { ownedDashboard } from '../support/dashboard';

const nesting = (label, ...tables) => ({
  label,
  entries: [{ type: 'nothing' }, ...tables.map((table) => ({ type: 'table', table }))],
});

test('nested tables are read as drafted, as published, and as in any release', async () => {
  const { api, save, publish, remove } = await ownedDashboard();
  await publish('lootTable', 'inner', nesting('Inner 1'));
  await publish('lootTable', 'outer', nesting('Outer 2', 'inner'));
  await publish('lootTable', 'inner', nesting('Inner 3'));
  await publish('lootTable', 'brief', nesting('Brief 4'));
  await remove('lootTable', 'brief');
  await save('lootTable', 'inner', nesting('Inner in a circle', 'outer'));
  const read = (request) =>
    api.content.relatives.query({ kind: 'lootTable', keys: [], ...request });
  async function labelsAt(stage) {
    const { documents } = await read({ stage, keys: ['outer', 'brief'] });
    return documents.map(({ data }) => data.label).sort();
  }

  expect(await labelsAt(1)).toEqual([]);
  expect(await labelsAt(2)).toEqual(['Inner 1', 'Outer 2']);
  expect(await labelsAt(4)).toEqual(['Brief 4', 'Inner 3', 'Outer 2']);
  expect(await labelsAt(5)).toEqual(['Inner 3', 'Outer 2']);
  expect(await labelsAt('published')).toEqual(['Inner 3', 'Outer 2']);
  expect(await labelsAt('drafts')).toEqual(['Inner in a circle', 'Outer 2']);
  expect((await read({ stage: 'published', heldKey: 'inner' })).holders).toEqual(['outer']);
});
