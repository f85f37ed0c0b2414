import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { ownedDashboard } from '../support/dashboard';

const SHOP = { type: 'key', id: 'k1', name: 'shop' };
const event = (action, targetKind, targetKey, after) => ({ action, targetKind, targetKey, after });

test('the log is filtered by who, subject, target and time, from what it holds', async () => {
  const { api, app } = await ownedDashboard();
  const { audit } = app().db;
  await audit.record(SHOP, [event('raffleTicket.sell', 'raffle', 'spring')], 1000);
  await audit.record(SHOP, [event('player.give', 'player', 'ann')], 2000);
  await audit.record({ ...SHOP, type: 'user' }, [event('player.take', 'player', 'anna')], 3000);
  const timesOf = async (filter) => (await api.audit.list.query(filter)).rows.map(({ at }) => at);

  expect(await timesOf({ actorType: 'key', actorName: 'shop' })).toEqual([2000, 1000]);
  expect(await timesOf({ subject: 'raffleTicket' })).toEqual([1000]);
  expect(await timesOf({ subject: 'raffle' })).toEqual([]);
  expect(await timesOf({ targetKind: 'player' })).toEqual([3000, 2000]);
  expect(await timesOf({ targetKind: 'player', targetKey: 'ann' })).toEqual([2000]);
  expect(await timesOf({ from: 2000, to: 3000 })).toEqual([3000, 2000]);
  expect(await timesOf({ to: 2999, subject: 'player', search: 'SHOP' })).toEqual([2000]);

  expect(await api.audit.choices.query()).toEqual({
    actors: [
      { type: 'user', name: 'owner' },
      { type: 'user', name: 'shop' },
      { type: 'key', name: 'shop' },
    ],
    subjects: expect.arrayContaining(['member', 'player', 'raffleTicket']),
    targetKinds: ['member', 'player', 'raffle'],
  });
});

test('an export holds the whole filtered log, runs nothing in a spreadsheet, and is audited', async () => {
  const { api, app, url, cookie } = await ownedDashboard();
  const download = (path, init) =>
    fetch(`${url}/api/audit/${path}`, { headers: { cookie }, ...init });
  const names = ['=1+1', '@SUM(A1)', '-2', '\t=1', 'a;=1', 'two\n=lines', '"Jürgen", too'];
  const many = Array.from({ length: 1200 }, (_, index) => `p${index}`);
  const events = [...many, ...names].map((key) => event('player.give', 'player', key, { key }));
  await app().db.audit.record({ ...SHOP, name: '+shop' }, events, 5000);

  const lines = (await (await download('jsonl?subject=player&to=5000')).text()).split('\n');
  const entries = lines.slice(0, -1).map((line) => JSON.parse(line));
  expect(entries.map(({ after }) => after.key)).toEqual([...many, ...names].reverse());
  expect(entries[0]).toMatchObject({ at: '1970-01-01T00:00:05.000Z', actorName: '+shop' });

  const response = await download('csv?actorType=key');
  expect(response.headers.get('content-disposition')).toMatch(/audit-[\d-]+\.csv/);
  const text = await response.text();
  const { data: rows } = Papa.parse(text, { header: true, skipEmptyLines: true });
  expect(rows).toHaveLength(events.length);
  expect(rows[0]).toMatchObject({ actorName: "'+shop", targetKey: '"Jürgen", too', before: '' });
  expect(text).not.toMatch(/(^|[,;\n])[\t "]*[=+\-@]/);

  expect((await download('xml')).status).toBe(404);
  expect((await download('csv', { method: 'HEAD' })).status).toBe(200);
  expect(await (await download('csv?from=yesterday')).text()).toContain('from');
  expect((await download('csv?subjet=player')).status).toBe(400);
  expect((await api.audit.list.query({ subject: 'audit' })).rows).toMatchObject([
    { action: 'audit.export', actorName: 'owner', after: { actorType: 'key' } },
    { action: 'audit.export', actorName: 'owner', after: { subject: 'player', to: 5000 } },
  ]);
});
