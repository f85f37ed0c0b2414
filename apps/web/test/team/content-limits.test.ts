import { expect, test } from 'vitest';
import { failureOf, ownedDashboard } from '../support/dashboard';
import { addServer, customMember } from './support';

const on = (limit) => ({ 'content.edit': limit, 'content.publish': limit });
const create = (kind, key, data, publish = false) => ({ kind, key, data, version: null, publish });

async function expectRefusal(call, message) {
  const failure = { code: 'FORBIDDEN', message: expect.stringContaining(message) };
  expect(await failureOf(call)).toMatchObject(failure);
}

test('a limit on kinds holds for every way of changing content', async () => {
  const dashboard = await ownedDashboard();
  await dashboard.publish('item', 'rope', { label: 'Rope' });
  await dashboard.save('item', 'rope', { label: 'Long rope' });
  const documents = [await dashboard.current('item', 'rope')];
  const { api, cookie, become } = await customMember(dashboard, on({ kinds: ['lootTable'] }));
  const edits = [{ operation: 'set', path: ['weight'], value: 5 }];

  const notEdit = 'Your role may not edit drafts for the kind "Items".';
  await expectRefusal(api.content.save.mutate(create('item', 'new', { label: 'New' })), notEdit);
  await expectRefusal(api.content.bulkEdit.mutate({ documents, edits }), notEdit);
  await expectRefusal(api.content.delete.mutate({ documents }), notEdit);
  await expectRefusal(api.content.discard.mutate({ documents }), notEdit);
  await expectRefusal(api.starter.add.mutate(), 'for the kind');

  const body = 'name,label\nwater,Water\n';
  const { id } = await api.imports.begin.mutate({ files: [{ name: 'a.csv', size: body.length }] });
  await fetch(`${dashboard.url}/api/imports/${id}`, { method: 'PUT', headers: { cookie }, body });
  const { fingerprint } = await api.imports.preview.mutate({ id });
  await expectRefusal(api.imports.confirm.mutate({ id, fingerprint, publish: false }), notEdit);

  const notPublish = 'publish or roll back releases for the kind "Items".';
  await expectRefusal(api.releases.publish.mutate({ documents }), notPublish);
  await expectRefusal(api.releases.rollBack.mutate({ from: 1, to: 0 }), notPublish);
  expect(await dashboard.current('item', 'rope')).toEqual(documents[0]);

  await become({ ...on({ kinds: ['item'] }), 'content.code': { kinds: ['npc'] } });
  const code = create('item', 'kit', { label: 'Kit', events: { useServer: 'medic:use' } });
  await expectRefusal(api.content.save.mutate(code), 'Lua for the kind "Items".');
  expect(await api.releases.publish.mutate({ documents })).toMatchObject({ release: 2 });
});

test('a live event takes the rights for the kinds and servers that it reaches', async () => {
  const dashboard = await ownedDashboard();
  const [theirs, other] = [await addServer(dashboard, 'Test'), await addServer(dashboard, 'Main')];
  const eventOn = (servers) => ({
    label: 'Light load',
    servers,
    schedule: { timeZone: 'UTC', start: '2020-01-01T00:00', end: '2090-01-01T00:00' },
    changes: [{ type: 'field', kind: 'item', path: 'weight', value: 1 }],
  });
  const { api, become } = await customMember(dashboard, on({ kinds: ['liveEvent'] }));
  const save = (servers) =>
    api.content.save.mutate(create('liveEvent', 'a', eventOn(servers), true));
  await expectRefusal(save([theirs]), 'for the kind "Items".');

  await become(on({ servers: [theirs] }));
  await expectRefusal(save([]), 'on every server.');
  await expectRefusal(save([theirs, other]), 'on one of its servers.');
  const item = create('item', 'rope', { label: 'Rope' });
  await expectRefusal(api.content.save.mutate(item), 'on every server.');
  expect(await save([theirs])).toMatchObject({ release: 1 });

  // Narrowing another's event to their own server would end it on the rest.
  await dashboard.publish('liveEvent', 'b', eventOn([]));
  const narrowed = { ...(await dashboard.current('liveEvent', 'b')), data: eventOn([theirs]) };
  await expectRefusal(api.content.save.mutate(narrowed), 'on every server.');
  await expectRefusal(api.events.stop.mutate({ key: 'b' }), 'on every server.');

  // Stopping needs no right to edit, even with a draft that has to follow.
  await dashboard.save('liveEvent', 'a', eventOn([]));
  await become({ 'content.publish': { servers: [theirs] } });
  expect(await api.events.stop.mutate({ key: 'a' })).toMatchObject({ release: 3 });
});
