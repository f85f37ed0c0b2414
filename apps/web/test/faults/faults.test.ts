import { afterAll, beforeAll, expect, test } from 'vitest';
import { openRunner } from './runner';

// In 83, a disk fills just as an acknowledgement is stored, and nothing is written after it.
const QUICK_SET = [1, 2, 3, 4, 5, 83];

let runner: Awaited<ReturnType<typeof openRunner>>;
beforeAll(async () => {
  runner = await openRunner();
});
afterAll(() => runner.close());

async function run(seeds, options = {}) {
  const outcomes = [];
  await runner.run(seeds, options, (outcome) => outcomes.push(outcome));
  return outcomes;
}

test('every promise holds through a quick set of schedules, and a seed replays', async () => {
  const outcomes = await run([...QUICK_SET, QUICK_SET[0]]);

  const failures = outcomes.flatMap(({ seed, problems }) => problems.map((each) => [seed, each]));
  expect(failures).toEqual([]);
  expect(outcomes.at(-1).fingerprint).toBe(outcomes[0].fingerprint);
  expect(outcomes[1].fingerprint).not.toBe(outcomes[0].fingerprint);
  const struck = outcomes.flatMap(({ counts }) => Object.keys(counts).filter((key) => counts[key]));
  const kinds = [
    'dropped',
    'repeated',
    'dashboard killed',
    'server killed',
    'ignored',
    'refused by',
  ];
  for (const kind of [...kinds, 'clock', 'trades', 'commands done']) {
    expect(struck.join()).toContain(kind);
  }
});

test.each([
  ['commands', 1005, 'Not exactly once'],
  ['ledger', 492, 'The ledger is off'],
])('an agent that does not de-duplicate its %s is caught', async (broken, seed, problem) => {
  const [{ problems }] = await run([seed], { broken });
  expect(problems.join('\n')).toContain(problem);
});
