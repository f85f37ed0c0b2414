import fc from 'fast-check';
import { expect, test } from 'vitest';
import { shownScreen } from './handover';
import { loadingScreenSchema } from './kind';
import { followLoading, LOADED_EVENT, NO_PROGRESS } from './progress';

const counted = (loadFraction) => ({ eventName: 'loadProgress', loadFraction });
const after = (...messages) => messages.reduce(followLoading, NO_PROGRESS);

test('a count that starts over fills the rest of the bar', () => {
  expect(after(counted(0.5), counted(0)).fraction).toBe(0.5);
  expect(after(counted(0.5), counted(0), counted(0.5)).fraction).toBe(0.75);
});

test('the bar never falls, and is not full before the end, whatever is sent', () => {
  const message = fc.oneof(
    fc.anything(),
    fc.oneof(fc.constant(0), fc.double(), fc.double({ min: 0, max: 1 }), fc.string()).map(counted),
  );
  const holds = fc.property(fc.array(message), (messages) => {
    let progress = NO_PROGRESS;
    for (const each of messages) {
      const next = followLoading(progress, each);
      expect(next.fraction).toBeGreaterThanOrEqual(progress.fraction);
      expect(next.fraction).toBeLessThan(1);
      progress = next;
    }
  });
  fc.assert(holds, { seed: 9 });
});

test('stages only advance, and the end is final', () => {
  const init = (type) => ({ eventName: 'startInitFunction', type });
  expect(after(init('INIT_SESSION'), { eventName: 'startDataFileEntries' }).stage).toBe('session');
  expect(after(init('INIT_CORE'), init('constructor')).stage).toBe('game');
  const late = { eventName: 'onLogLine', message: 'Late' };
  expect(after({ eventName: LOADED_EVENT }, late)).toMatchObject({ fraction: 1, detail: '' });
});

test.each(['http://example.com/a', 'javascript:alert(1)', 'nui://game/a', 'data:text/html,a'])(
  'no address can be %s',
  (url) => {
    const addresses = { logoUrl: url, backgroundUrl: url, videoUrl: url };
    const lists = { links: [{ label: 'Site', url }], music: [{ url }] };
    const { error } = loadingScreenSchema.safeParse({ label: 'Main', ...addresses, ...lists });
    expect(error?.issues).toHaveLength(5);
  },
);

test("a logo's address wins over an upload, and the staff's label is not shown", () => {
  const screen = loadingScreenSchema.parse({ label: 'Secret', imageHash: 'a'.repeat(32) });
  const logoUrl = 'https://example.com/logo.png';
  expect(shownScreen(screen, () => 'data:,').logoUrl).toBe('data:,');
  expect(shownScreen({ ...screen, logoUrl }, () => 'data:,').logoUrl).toBe(logoUrl);
  expect(JSON.stringify(shownScreen(screen, () => undefined))).not.toMatch(/Secret|logoUrl/);
});
