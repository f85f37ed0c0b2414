import { expect, onTestFinished, test, vi } from 'vitest';
import { createQueries } from '../src/queries';
import { steps } from './every-query';
import { NEEDS_POSTGRES, TEST_DATABASE_URL } from './postgres';
import { open, scratchFile, scratchUrl } from './support';

const UUID = /[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}/g;
/** They promise no order. */
const UNORDERED = [
  'flows.peaks',
  'pruning.carriedForward',
  'holders.takeProfiles',
  'catchingUp.openCommands',
  'catchingUp.bookedItems',
];

const textOf = (answer) =>
  JSON.stringify(answer ?? null, (_, value) => (value instanceof Map ? [...value] : value));

async function answersOf(target) {
  const db = await open(target);
  const member = await db.members.add({ username: 'Owner', role: 'owner' });
  const answers = [];
  for (const [name, ...parameters] of steps(member.id)) {
    const [group, query] = name.split('.');
    const answer = await db[group][query](...parameters);
    const text = textOf(UNORDERED.includes(name) ? answer.map(textOf).sort() : answer);
    answers.push(`${name}: ${text.replace(UUID, 'id')}`);
  }
  return answers;
}

test('every query is among those that are compared', async () => {
  const queries = createQueries((await open(':memory:')).auth.orm);
  const compared = new Set(['members.add', ...steps('').map(([name]) => name)]);
  const all = Object.entries(queries).flatMap(([group, each]) =>
    Object.keys(each).map((query) => `${group}.${query}`),
  );
  expect(all.filter((name) => !compared.has(name))).toEqual([]);
});

test.skipIf(!TEST_DATABASE_URL)(`each gives SQLite's answer ${NEEDS_POSTGRES}`, async () => {
  vi.useFakeTimers({ toFake: ['Date'] });
  onTestFinished(() => void vi.useRealTimers());
  expect(await answersOf(await scratchUrl())).toEqual(await answersOf(scratchFile()));
});
