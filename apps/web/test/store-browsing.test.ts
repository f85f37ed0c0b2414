import { expect, test } from 'vitest';
import { ownedDashboard } from './support/dashboard';
import { scriptedAgent } from './support/scripted-agent';
import { customMember } from './team/support';

test('browsing the store takes its own permission, and each query is audited once', async () => {
  const dashboard = await ownedDashboard();
  const { documentStore, audit } = dashboard.api;
  const agent = await scriptedAgent(dashboard);
  const serverId = agent.id;
  const request = { serverId, database: 'Auth', collection: 'bans', skip: 0, limit: 25 };
  agent.replies.storeCollections = () => ({ collections: [] });
  agent.replies.storeQuery = () => ({ ok: true, documents: [{ _id: 1 }], total: 26, index: null });

  const member = await customMember(dashboard, { 'servers.manage': {}, 'players.view': {} });
  const forbidden = "may not read scripts' document store";
  await expect(member.api.documentStore.query.query(request)).rejects.toThrow(forbidden);
  await expect(member.api.documentStore.collections.query(request)).rejects.toThrow(forbidden);

  await documentStore.collections.query({ serverId });
  await documentStore.query.query({ ...request, query: '{"active":true}' });
  await documentStore.query.query({ ...request, query: '{"active":true}', skip: 25 });
  await agent.leave();
  await expect(documentStore.query.query(request)).rejects.toThrow('"Main" is offline');

  const { rows } = await audit.list.query({});
  expect(rows.filter(({ action }) => action.startsWith('look.'))).toMatchObject([
    { targetKey: 'Auth.bans', after: { server: 'Main', query: '{"active":true}' } },
    { action: 'look.store', targetKey: 'Main' },
  ]);
});
