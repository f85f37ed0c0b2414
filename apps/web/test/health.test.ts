import { expect, test } from 'vitest';
import { CLI_ACTOR } from '../src/server/auth/actor';
import { draftChanges, validDocument } from '../src/server/content/drafts';
import { editContent } from '../src/server/content/edit';
import { MAX_LISTED_PER_CHECK } from '../src/server/health/examining';
import { addServer } from '../src/server/servers/servers';
import { failureOf, ownedDashboard } from './support/dashboard';

const shop = (entry) => ({ label: 'Shop', entries: [{ item: 'ore', ...entry }] });

/** Once the report is of the newest release. */
async function countsOf(api, check) {
  await expect.poll(async () => (await api.health.summary.query()).isChecking).toBe(false);
  return (await api.health.summary.query()).checks.find((each) => each.check === check);
}

test('a loop is foretold, published all the same, and dismissed until its prices change', async () => {
  const dashboard = await ownedDashboard();
  const { api, publish, save } = dashboard;
  await publish('item', 'ore', { label: 'Ore' });
  await publish('shop', 'mine', shop({ price: 10 }));
  await save('shop', 'fence', shop({ buyPrice: 12 }));
  const fence = { kind: 'shop', key: 'fence' };
  expect(await countsOf(api, 'loops')).toMatchObject({ problem: 0 });

  const preview = (request) => api.health.preview.query(request);
  const { findings } = await preview({ drafts: [fence] });
  expect(findings).toMatchObject([{ check: 'loops', document: fence }]);
  expect((await preview({ changes: [{ ...fence, data: shop({ buyPrice: 9 }) }] })).total).toBe(0);
  expect((await preview({ changes: [{ ...fence, data: shop({ buyPrice: 11 }) }] })).total).toBe(1);
  expect((await preview({ changes: [{ ...fence, data: { entries: 'typing' } }] })).total).toBe(0);

  const ask = () => dashboard.app().health.preview('owner', { drafts: [fence], changes: [] }, 0);
  const answers = await Promise.allSettled([ask(), ask()]);
  expect(answers.map(({ status }) => status)).toEqual(['rejected', 'fulfilled']);

  await publish('shop', 'fence', shop({ buyPrice: 12 }));
  expect(await countsOf(api, 'loops')).toMatchObject({ problem: 1 });

  const choice = { check: 'loops', id: findings[0]?.id, reason: 'A delivery job' } as const;
  const all = await failureOf(api.health.dismiss.mutate({ ...choice, id: undefined }));
  expect(all.code).toBe('NOT_FOUND');
  await api.health.dismiss.mutate(choice);
  expect((await api.audit.list.query({})).rows[0]).toMatchObject({
    action: 'health.dismiss',
    targetKey: 'fence',
    after: { reason: 'A delivery job' },
  });
  await dashboard.stop();
  await dashboard.start();
  expect(await countsOf(api, 'loops')).toMatchObject({ problem: 0, dismissed: 1 });
  await api.health.restore.mutate(choice);
  expect(await countsOf(api, 'loops')).toMatchObject({ problem: 1, dismissed: 0 });

  await api.health.dismiss.mutate(choice);
  await publish('shop', 'fence', shop({ buyPrice: 120 }));
  expect(await countsOf(api, 'loops')).toMatchObject({ problem: 1, dismissed: 0 });
});

test('a large catalogue is checked in a job, and real servers vouch for its items', async () => {
  const { api, app } = await ownedDashboard();
  const items = Array.from({ length: MAX_LISTED_PER_CHECK + 5 }, (_, index) =>
    validDocument({ kind: 'item', key: `i${index}` }, { label: 'Item', source: { format: 'ox' } }),
  );
  await editContent(app(), CLI_ACTOR, async (edit) => {
    await edit.load(items);
    await draftChanges(edit, items, 'draft.import', { publish: true, note: '' });
  });
  const notes = { warning: 0, note: MAX_LISTED_PER_CHECK };
  expect(await countsOf(api, 'unobtainable')).toMatchObject({ ...notes, unlisted: 5 });
  expect(await countsOf(api, 'images')).toMatchObject({ note: 0 });

  for (const [item, simulated] of [
    ['i0', false],
    ['i1', true],
  ] as const) {
    const { id } = await addServer(app(), CLI_ACTOR, { name: item, mode: 'preview', simulated });
    const line = { inventoryId: 'a', unit: 'item', delta: 1, cause: 'script', by: 'fish' } as const;
    await app().db.ledger.add([{ ...line, serverId: id, item, at: Date.now() }]);
  }
  await api.health.dismiss.mutate({ check: 'unobtainable', reason: 'Scripts give them' });
  // One of those that were dismissed has been seen since.
  expect(await countsOf(api, 'unobtainable')).toMatchObject({
    note: 5,
    unlisted: 0,
    dismissed: MAX_LISTED_PER_CHECK - 1,
  });
});
