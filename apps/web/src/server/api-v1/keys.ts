import { isWithin } from '@hotdrop/core/access';
import type { ApiKeySettings } from '@hotdrop/core/automation';
import { DAY_MS } from '@hotdrop/core/time';
import type { ApiKeyRow, Queries } from '@hotdrop/db';
import type { Actor } from '../auth/actor';
import { UserError } from '../errors';
import type { Services } from '../services';
import { findActor, type MemberActor, requireWithin } from '../team/roles';
import { newKey, stateOf } from './key-actors';

export async function listKeys(queries: Queries) {
  const views = [];
  for (const key of await queries.apiKeys.list()) {
    const { secretHash: _secret, ...shown } = key;
    const maker = await findActor(queries, key.makerId);
    const isNarrowed = maker !== undefined && !isWithin(key.rights, maker);
    views.push({ ...shown, state: stateOf(key, maker, Date.now()), isNarrowed });
  }
  return views;
}

function event(action: string, { name }: Pick<ApiKeyRow, 'name'>) {
  return { action: `apiKey.${action}`, targetKind: 'apiKey', targetKey: name };
}

/** The secret is returned this once; only its hash is stored. */
export async function createKey(
  { db, changes }: Services,
  maker: Pick<MemberActor, 'id'> & Actor,
  { name, rights, days }: ApiKeySettings,
) {
  const { id, secret, secretHash } = newKey();
  const createdAt = Date.now();
  const expiresAt = days === undefined ? null : createdAt + days * DAY_MS;
  await db.transaction(async (queries) => {
    await requireWithin(queries, maker, rights);
    const madeBy = { makerId: maker.id, makerName: maker.name };
    await queries.apiKeys.add({ id, name, secretHash, rights, createdAt, expiresAt, ...madeBy });
    const after = JSON.parse(JSON.stringify({ id, ...rights, days }));
    await queries.audit.record(maker, [{ ...event('create', { name }), after }]);
  });
  changes.announce('automation', 'audit');
  return { id, secret };
}

export async function revokeKey({ db, changes }: Services, actor: Actor, id: string) {
  await db.transaction(async ({ apiKeys, audit }) => {
    const key = await apiKeys.find(id);
    if (!key) throw new UserError('not_found', 'There is no such key.');
    if (key.revokedAt !== null) return;
    await apiKeys.update(id, { revokedAt: Date.now() });
    await audit.record(actor, [{ ...event('revoke', key), before: { id } }]);
  });
  changes.announce('automation', 'audit');
}
