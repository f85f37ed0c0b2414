import { expect, test } from 'vitest';
import { CLI_ACTOR } from '../../src/server/auth/actor';
import { saveDocument } from '../../src/server/content/drafts';
import { failureOf } from '../support/dashboard';
import { importFiles } from '../support/importing';
import { scriptedAgent } from '../support/scripted-agent';
import { controlledClock, HOUR, reviewedDashboard } from './support';

const ON = { releases: true };
const GEM = { label: 'Gem' };

test('a release waits for a second person, who sees the diff, and then reaches the server', async () => {
  const dashboard = await reviewedDashboard(ON);
  const { api } = dashboard;
  const agent = await scriptedAgent(dashboard);
  const { release, proposal } = await dashboard.publish('item', 'gem', GEM);
  const { id } = proposal;
  expect([release, proposal.state, await dashboard.head()]).toEqual([null, 'waiting', 0]);
  expect(await api.releases.drafts.query()).toMatchObject([{ key: 'gem', proposal: { id } }]);
  expect((await dashboard.publish('item', 'gem', GEM)).proposal.id).toBe(id);
  expect((await dashboard.proposal(proposal)).approvers).toEqual([]);

  const editor = await dashboard.colleague('editor');
  const admin = await dashboard.colleague('admin');
  await expect(api.reviews.approve.mutate({ id })).rejects.toThrow(/your own proposal/);
  await expect(editor.call.reviews.approve({ id })).rejects.toThrow(/may not approve/);
  await expect(admin.call.reviews.withdraw({ id })).rejects.toThrow(/Only owner/);
  expect((await admin.call.reviews.changes({ id })).rows).toMatchObject([
    { key: 'gem', before: null, after: GEM },
  ]);

  const twice = await Promise.allSettled([1, 2].map(() => admin.call.reviews.approve({ id })));
  expect(twice.map(({ status }) => status)).toEqual(['fulfilled', 'rejected']);
  expect(await dashboard.proposal(proposal)).toMatchObject({ approvedBy: 'admin', release: 1 });
  expect((await api.releases.list.query({})).rows).toMatchObject([{ number: 1, author: 'owner' }]);
  await expect.poll(() => agent.receipt.release).toBe(1);
  const { rows } = await api.audit.list.query({ subject: 'review' });
  expect(rows.map(({ actorName, action }) => `${actorName} ${action}`)).toEqual([
    'admin review.approve',
    'owner review.propose',
    'owner review.rules',
  ]);
});

test('every way to publish opens a proposal, except the command line and a stop', async () => {
  const dashboard = await reviewedDashboard();
  const { api } = dashboard;
  const schedule = { timeZone: 'UTC', start: '2020-01-01T00:00', end: '2020-01-01T23:59' };
  const changes = [{ type: 'show', kind: 'item', key: 'a' }];
  controlledClock().pass((24 - new Date().getUTCHours() + 12) * HOUR);
  for (const key of ['a', 'b', 'c']) await dashboard.publish('item', key, GEM);
  const event = { label: 'Sale', schedule: { ...schedule, repeat: 'daily' }, changes };
  await dashboard.publish('liveEvent', 'sale', event);
  await dashboard.setRules(ON);

  const documents = [await dashboard.current('item', 'c')];
  const edits = [{ path: ['weight'], operation: 'set', value: 5 }];
  const results = [
    await dashboard.remove('item', 'b'),
    await api.content.bulkEdit.mutate({ documents, edits, publish: true }),
    await api.releases.rollBack.mutate({ from: 4, to: 3 }),
    await api.starter.add.mutate(),
    await importFiles(dashboard, { 'items.csv': 'name,label,weight\ne,Emerald,5' }, true),
  ];
  for (const result of results) {
    expect(result).toMatchObject({ release: null, proposal: { state: 'waiting' } });
  }
  expect(await dashboard.head()).toBe(4);

  const fromCli = { kind: 'item', key: 'd', version: null, data: GEM, publish: true, note: '' };
  expect((await saveDocument(dashboard.app(), CLI_ACTOR, fromCli)).release).toBe(5);
  expect((await dashboard.proposal(results[2].proposal)).remark).toMatch(/Release 5 came out/);
  expect((await api.events.stop.mutate({ key: 'sale' })).release).toBe(6);

  const admin = await dashboard.colleague('admin');
  const rollback = await api.releases.rollBack.mutate({ from: 6, to: 5 });
  await admin.call.reviews.approve(rollback.proposal);
  expect(await api.releases.get.query({ number: 7 })).toMatchObject({ restores: 5 });

  await admin.call.reviews.approve(results[3].proposal);
  const removal = await api.starter.remove.mutate();
  expect((await api.starter.status.query()).documents).toBe(removal.removed);
  await admin.call.reviews.approve(removal.proposal);
  expect([await dashboard.head(), await api.starter.status.query()]).toEqual([9, { documents: 0 }]);
});

test('an edit voids an approval, even one that is taken back', async () => {
  const clock = controlledClock();
  const dashboard = await reviewedDashboard(ON);
  const admin = await dashboard.colleague('admin');
  await dashboard.save('item', 'gem', GEM);
  const proposal = await dashboard.schedule(Date.now() + HOUR);
  expect(await admin.call.reviews.approve(proposal)).toMatchObject({ state: 'scheduled' });
  await dashboard.save('item', 'other', GEM);
  expect((await dashboard.proposal(proposal)).state).toBe('scheduled');

  await dashboard.save('item', 'gem', { label: 'Glass' });
  await dashboard.save('item', 'gem', GEM);
  clock.pass(2 * HOUR);
  await dashboard.runChore();
  expect(await dashboard.head()).toBe(0);
  expect((await admin.call.reviews.current()).stopped).toMatchObject([
    { state: 'voided', remark: 'owner edited Item "gem" meanwhile.' },
  ]);
  await expect(admin.call.reviews.approve(proposal)).rejects.toThrow(/is void/);
});

test('a rejection keeps the drafts and tells the proposer why', async () => {
  const dashboard = await reviewedDashboard(ON);
  const { api } = dashboard;
  const admin = await dashboard.colleague('admin');
  const { id } = (await dashboard.publish('item', 'gem', GEM)).proposal;
  await expect(admin.call.reviews.reject({ id, reason: ' ' })).rejects.toThrow(/Say why/);
  await admin.call.reviews.reject({ id, reason: 'Too cheap' });
  expect((await api.reviews.current.query()).stopped).toMatchObject([{ remark: 'Too cheap' }]);
  expect((await admin.call.reviews.current()).stopped).toEqual([]);
  await api.reviews.dismiss.mutate({ id });

  await api.reviews.withdraw.mutate(await dashboard.schedule(undefined));
  expect(await api.reviews.current.query()).toEqual({ stopped: [], waiting: [], scheduled: [] });
  const { rows } = await api.reviews.history.query({});
  expect(rows.map(({ state }) => state)).toEqual(['withdrawn', 'rejected']);
  expect(await api.releases.drafts.query()).toHaveLength(1);
});

test('a scheduled release goes out at its time and once, or as soon as the dashboard is back', async () => {
  const clock = controlledClock();
  const dashboard = await reviewedDashboard();
  await dashboard.save('item', 'gem', GEM);
  expect((await failureOf(dashboard.schedule(Date.now()))).message).toBe('That time has passed.');
  await dashboard.schedule(Date.now() + HOUR);
  await expect(dashboard.schedule(undefined)).rejects.toThrow(/"gem" is part of a release/);

  clock.pass(HOUR - 1);
  await dashboard.runChore();
  expect(await dashboard.head()).toBe(0);
  clock.pass(1);
  await Promise.all([dashboard.runChore(), dashboard.runChore()]);
  expect(await dashboard.head()).toBe(1);

  await dashboard.save('item', 'gem', { label: 'Ruby' });
  const missed = await dashboard.schedule(Date.now() + HOUR);
  await dashboard.stop();
  clock.pass(5 * HOUR);
  await dashboard.start();
  await expect.poll(dashboard.head).toBe(2);
  await dashboard.runChore();
  expect(await dashboard.proposal(missed)).toMatchObject({ state: 'done', release: 2 });
  expect((await dashboard.api.reviews.current.query()).stopped).toEqual([]);
});

test('what cannot go out at its time is shown as failed, and holds up no other', async () => {
  const clock = controlledClock();
  const dashboard = await reviewedDashboard();
  const { api } = dashboard;
  const [demoted, removed, third] = await Promise.all(
    ['demoted', 'removed', 'third'].map((name) => dashboard.colleague('editor', name)),
  );
  async function schedule({ call }, kind, key, data) {
    await dashboard.save(kind, key, data);
    const documents = [await dashboard.current(kind, key)];
    await call.releases.publish({ documents, at: Date.now() + HOUR });
  }
  await dashboard.publish('item', 'gem', GEM);
  await schedule(demoted, 'item', 'a', GEM);
  await schedule(removed, 'item', 'b', GEM);
  await schedule(third, 'lootTable', 'chest', { label: 'Chest', entries: [{ item: 'gem' }] });
  await schedule(third, 'item', 'c', GEM);
  await api.team.setRole.mutate({ id: demoted.id, role: 'viewer' });
  await api.team.remove.mutate({ id: removed.id });
  await dashboard.remove('item', 'gem');

  clock.pass(HOUR);
  await dashboard.runChore();
  const { stopped } = await api.reviews.current.query();
  expect(stopped.map(({ state, remark }) => `${state}: ${remark}`)).toEqual([
    expect.stringMatching(/^failed: Nothing was published.*"gem"/),
    'failed: removed no longer has access.',
    'failed: Your role may not publish or roll back releases.',
  ]);
  expect((await api.releases.drafts.query()).map(({ key }) => key)).toEqual(['a', 'b', 'chest']);
});

test('a new rule holds what is scheduled, and dropping it lets nothing through', async () => {
  const clock = controlledClock();
  const dashboard = await reviewedDashboard();
  const admin = await dashboard.colleague('admin');
  await expect(admin.call.reviews.changeRules(ON)).rejects.toThrow(/may not change the rules/);
  await dashboard.save('item', 'gem', GEM);
  const proposal = await dashboard.schedule(Date.now() + HOUR);
  await dashboard.setRules(ON);
  await dashboard.setRules({});
  clock.pass(2 * HOUR);
  await dashboard.runChore();
  expect(await dashboard.head()).toBe(0);
  expect(await admin.call.reviews.approve(proposal)).toMatchObject({ state: 'done', release: 1 });
});

test('publishing and approving are limited to kinds', async () => {
  const dashboard = await reviewedDashboard(ON);
  const permissions = ['content.edit', 'content.publish', 'content.approve'];
  const limits = Object.fromEntries(permissions.map((each) => [each, { kinds: ['item'] }]));
  const { call } = await dashboard.limited('Items', permissions, limits);
  await call.reviews.approve((await dashboard.publish('item', 'gem', GEM)).proposal);

  await dashboard.save('item', 'rope', { label: 'Rope' });
  await dashboard.save('lootTable', 'chest', { label: 'Chest', entries: [{ item: 'gem' }] });
  const documents = await call.releases.drafts();
  await expect(call.releases.publish({ documents })).rejects.toThrow(/"Loot tables"/);
  const proposal = await dashboard.schedule(undefined);
  await expect(call.reviews.approve(proposal)).rejects.toThrow(/"Loot tables"/);
  expect(await dashboard.head()).toBe(1);
});
