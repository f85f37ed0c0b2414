import { describeProblems, parseDocument } from '../../src/content';
import { checkHealth } from '../../src/health';
import { findKind } from '../../src/kinds';

export const circumstances = (others = {}) => ({
  now: Date.parse('2030-06-01T00:00Z'),
  seenItems: new Set<string>(),
  retiredItems: new Set<string>(),
  images: new Set<string>(),
  hasImageFolder: true,
  ...others,
});

export function doc(kindName, key, data = {}) {
  const kind = findKind(kindName);
  const parsed = kind && parseDocument(kind, { label: key, ...data });
  if (!parsed?.ok) throw new Error(`${key}: ${parsed && describeProblems(parsed.problems)}`);
  return { kind: kindName, key, data: parsed.data };
}

export const items = (...keys) => keys.map((key) => doc('item', key));
export const shop = (key, entries, others = {}) => doc('shop', key, { entries, ...others });

const amounts = (counts) => Object.entries(counts).map(([item, count]) => ({ item, count }));

export const recipe = (key, takes, makes, others = {}) =>
  doc('recipe', key, {
    benches: ['bench'],
    ingredients: amounts(takes),
    outputs: amounts(makes),
    seconds: 0,
    ...others,
  });

export const point = (key, actions, conditions: object[] = []) =>
  doc('point', key, { position: { x: 0, y: 0 }, use: { type: 'custom' }, actions, conditions });

export const event = (key, changes, { day = '2030-06-10', ...others } = {}) =>
  doc('liveEvent', key, {
    schedule: { start: `${day}T18:00`, end: `${day}T22:00` },
    changes,
    ...others,
  });

export const findingsOf = (check, documents, others = {}) =>
  checkHealth(documents, circumstances(others)).filter((finding) => finding.check === check);
