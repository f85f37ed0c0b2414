import { shopSchema } from '@hotdrop/core/shops';
import { createUnderstander, staffVoiceSchema } from '@hotdrop/core/voice';
import { expect, it } from 'vitest';
import { starterDocuments } from './index';

const find = (kind, key) =>
  starterDocuments.find((each) => each.kind === kind && each.key === key)?.data;

const understand = createUnderstander(
  staffVoiceSchema.parse(find('voice', 'street_vendor')).entries,
  {
    shop: (key) => shopSchema.parse(find('shop', key)),
    itemLabel: (key) => String(find('item', key)?.label),
  },
);

it.each([
  ['give me two waters', 'Order', { count: 2, item: 'water' }],
  ['Can I have a burger, please?', 'Order', { item: 'burger' }],
  ["I'd like three pizza slices", 'Order', { count: 3, item: 'pizza_slice' }],
  ['I want to buy scrap metal', 'Order', { item: 'scrap_metal' }],
  ['I want to sell 12 scrap metal', 'Sell', { count: 12, item: 'scrap_metal' }],
  ['What do you have?', 'Browse', {}],
  ['Hello!', 'Greet', {}],
])('the street vendor understands "%s"', (sentence, label, values) => {
  expect(understand(sentence)).toMatchObject({ entries: [{ label }], match: { values } });
});
