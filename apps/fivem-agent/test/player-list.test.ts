import { expect, onTestFinished, test, vi } from 'vitest';
import { PlayerList } from '../src/client/forms/player-list';

test('forms share one request for the players, which gives up after five seconds', async () => {
  const emitNet = vi.fn();
  vi.stubGlobal('emitNet', emitNet).useFakeTimers();
  onTestFinished(() => void vi.unstubAllGlobals().useRealTimers());
  const list = new PlayerList({ on() {} });

  const asked = [list.get(), list.get()];
  vi.advanceTimersByTime(5000);
  expect(await Promise.all(asked)).toEqual([null, null]);
  expect(emitNet).toHaveBeenCalledTimes(1);

  vi.advanceTimersByTime(2000);
  void list.get();
  expect(emitNet).toHaveBeenCalledTimes(2);
});
