import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { iconNamed, loadIcons, searchIcons } from '../src/features/icons/icons';
import { assets } from '../src/server/assets';

test('the picker has exactly the icons that the in-game page has', async () => {
  const css = await readFile(join(assets.agent, 'nui', 'page.css'), 'utf8');
  const rules = css.match(/[^{}]+(?=\{\s*--fa:)/g);
  const inGame = rules.flatMap((selectors) => selectors.match(/(?<=\.fa-)[\w-]+/g) ?? []);
  expect([...(await loadIcons()).byName.keys()].sort()).toEqual([...new Set(inGame)].sort());
});

test('an icon is found by an older name, by its classes and by its bare name', async () => {
  const icons = await loadIcons();
  const best = (search) => searchIcons(icons, search)[0]?.iconName;
  expect(['car', 'cog', 'fas fa-gas', 'nonsense'].map(best)).toEqual([
    'car',
    'gear',
    'gas-pump',
    undefined,
  ]);
  for (const name of ['gear', 'fa-solid fa-cog'])
    expect(iconNamed(icons, name)?.iconName).toBe('gear');
});
