import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { expect, test } from 'vitest';
import { realColor } from '../src/client/forms/colors';
import { bundledIcon, OTHER_NAMES } from '../src/client/forms/icons';
import { readForm } from '../src/client/forms/script-form';
import { Given } from '../src/client/scripts/script-table';

const read = (inputs, options = {}) =>
  readForm(
    new Given('Title', 'title'),
    new Given(inputs, 'inputs'),
    new Given({ submitText: 'Go', ...options }, 'options'),
  );

const text = { type: 'text', name: 'a' };

test.each([
  ['nothing', {}, '"inputs" must be a table'],
  [[{ type: 'toString', name: 'a' }], {}, '"inputs.1.type" must be one of text, number, select'],
  [[{ type: 'text' }], {}, '"inputs.1.name" must be a string'],
  [[text, text], {}, '"inputs.2.name" must be a name that is not yet taken'],
  [[{ ...text, name: '_action' }], {}, '"inputs.1.name" must be a name that is not yet taken'],
  [[{ ...text, maxLength: 0 }], {}, '"inputs.1.maxLength" must be above 0'],
  [[{ ...text, type: 'number', min: 5, max: 1 }], {}, '"inputs.1.max" must be at least 5'],
  [[{ ...text, type: 'slider', step: 0 }], {}, '"inputs.1.step" must be above 0'],
  [[{ ...text, type: 'select', content: [{ label: 'x' }] }], {}, '"inputs.1.content.1.value"'],
  [[], { buttons: [{ icon: 'save' }] }, '"options.buttons.1.text" must be a string'],
])('a malformed form names its field (%#)', (inputs, options, message) => {
  expect(() => read(inputs, options)).toThrow(message);
});

test("a select gives back the script's own values, even false and an empty string", () => {
  const content = [false, '', 7].map((value) => ({ label: 'Option', value }));
  const { form, resultOf } = read([
    { type: 'select', name: 'one', content, defaultValue: '7' },
    { type: 'select', name: 'many', content, multiselect: true, defaultValue: [false, '', 'gone'] },
  ]);
  const answers = Object.fromEntries(form.inputs.map((it) => [it.name, it.defaultValue]));
  expect(resultOf({ button: 0, answers })).toStrictEqual({ one: 7, many: [false, ''] });
  expect(resultOf({ button: 0, answers: {} })).toStrictEqual({ many: [] });
});

test('buttons replace the legacy fields, unless there are none', () => {
  const texts = (buttons) => read([], { buttons }).form.buttons.map((button) => button.text);
  expect([texts([{ text: 'Own' }]), texts([])]).toEqual([['Own'], ['Go']]);
});

test('a variable becomes a colour, or is left to the theme', () => {
  const given = ['var(--blue1)', 'rgb(var(--red9))', 'var(--grey)', 'var(--brand)', 'gold'];
  expect(given.map(realColor)).toEqual(['#2373dc', '#a82424', '#34363d', undefined, 'gold']);
});

test("every name in zyke_lib's registry, and each Material name listed, has a bundled icon", () => {
  const registry = `confirm check save edit delete add close refresh restore copy search back person
    accounts garage warehouse car commute engine fuel gas wheel suspension transmission turbo
    propane smoking receipt label info info_alt warning error help gitbook key key_alt lock unlock
    settings build construction wrench work gavel keyboard location time color money cart car_alt`;
  const names = [...registry.split(/\s+/), ...Object.values(OTHER_NAMES).flat()];
  const { resolve } = createRequire(import.meta.url);
  const solid = readFileSync(resolve('@fortawesome/fontawesome-free/js/solid.js'), 'utf8');
  const isBundled = (name) => solid.includes(`"${bundledIcon(name)}"`);
  expect([...names, 'shopping_cart', 'help_outline'].filter((it) => !isBundled(it))).toEqual([]);
  expect(bundledIcon('fas fa-car')).toBe('fas fa-car');
});
