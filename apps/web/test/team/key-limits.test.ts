import { isPerServer } from '@hotdrop/core/access';
import { KEY_PERMISSIONS } from '@hotdrop/core/automation';
import { expect, test } from 'vitest';
import { OPERATIONS } from '../../src/server/api-v1/operations';
import { keyFor } from '../automation/support';
import { ownedDashboard } from '../support/dashboard';
import { addServer } from './support';

const operations = Object.values(OPERATIONS).flat();

/** These concern content, which no server owns. Any other has to keep to the limit. */
const OF_CONTENT = /^\/(documents|drafts|events|releases|proposals)\b/;

/** A server with a character, an inventory and a waiting grant. Gives a caller of its routes. */
async function serverWithPlayer(dashboard, ownerKey, name) {
  const { db } = dashboard.app();
  const serverId = await addServer(dashboard, name);
  const characterId = `of_${name}`;
  const inventoryId = `playerinventory-${characterId}`;
  const character = { characterId, name, source: 1, identifiers: ['discord:1'] };
  await db.characters.markOnline(serverId, [character]);
  const inventory = { id: inventoryId, stacks: [] };
  await db.inventories.put(serverId, [{ inventory, patchCount: 0, updatedAt: Date.now() }]);
  const grant = { serverId, characterId, gift: { type: 'item', key: 'gold' }, reason: 'Testing' };
  const { id } = (await ownerKey.grant(name, grant)).body;
  const values = { serverId, characterId, inventoryId, id };

  return (key, { method, path, input }) => {
    const filled = path.replace(/\{(\w+)\}/g, (_all, part) => values[part]);
    const query = input.query ? '?identifier=discord:1' : '';
    return key.call(method, filled + query, input.body && grant, { 'idempotency-key': name });
  };
}

test('a key that is limited to one server neither sees nor touches another', async () => {
  const dashboard = await ownedDashboard();
  await dashboard.publish('item', 'gold', { label: 'Gold' });
  const ownerKey = await keyFor(dashboard);
  const onTheirs = await serverWithPlayer(dashboard, ownerKey, 'visible');
  const onOther = await serverWithPlayer(dashboard, ownerKey, 'hidden');
  const theirs = (await ownerKey.get('/servers')).rows.find(({ name }) => name === 'visible').id;
  const limits = KEY_PERMISSIONS.filter(isPerServer).map((each) => [each, { servers: [theirs] }]);
  const rights = { permissions: KEY_PERMISSIONS, limits: Object.fromEntries(limits) };
  const key = await keyFor(dashboard, rights, { name: 'Limited' });

  const overServers = operations.filter(({ needs }) => needs.some(isPerServer));
  expect(operations.filter(({ path }) => !OF_CONTENT.test(path))).toEqual(overServers);

  const auditBefore = await dashboard.api.audit.list.query({});
  for (const operation of overServers) {
    const { status, body } = await onOther(key, operation);
    expect(status, operation.id).toBe(operation.id === 'listServers' ? 200 : 403);
    expect(JSON.stringify(body), operation.id).not.toMatch(/of_hidden|"hidden"/);
  }
  expect(await dashboard.api.audit.list.query({})).toEqual(auditBefore);

  // The same requests are good ones: it is the limit alone that refuses them.
  for (const operation of overServers) {
    expect((await onTheirs(key, operation)).status, operation.id).toBe(200);
    expect((await onOther(ownerKey, operation)).status, operation.id).toBe(200);
  }
});
