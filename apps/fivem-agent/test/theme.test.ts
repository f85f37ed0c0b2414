import { readdirSync, readFileSync } from 'node:fs';
import { themeSchema, themeVariables } from '@hotdrop/core/theme';
import { expect, test } from 'vitest';

const STYLES = new URL('../src/nui/styles/', import.meta.url);
const read = (name) => readFileSync(new URL(name, STYLES), 'utf8');
const declaredIn = (css) => css.match(/--[\w-]+(?=:)/g) ?? [];

test("the theme's variables have defaults, and no stylesheet means something else by one", () => {
  const themed = Object.keys(themeVariables(themeSchema.parse({ label: 'Any' })));
  expect(declaredIn(read('theme.css'))).toEqual(expect.arrayContaining(themed));

  const others = readdirSync(STYLES).filter((name) => name !== 'theme.css');
  const css = others.map(read).join('\n');
  // One that is used with a fallback expects to be unset.
  const ownVariables = [...declaredIn(css), ...(css.match(/(?<=var\()--[\w-]+(?=,)/g) ?? [])];
  expect(ownVariables.filter((name) => themed.includes(name))).toEqual([]);
});
