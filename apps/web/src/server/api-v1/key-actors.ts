import { randomBytes } from 'node:crypto';
import { sharedRights } from '@hotdrop/core/automation';
import type { ApiKeyRow, Queries } from '@hotdrop/db';
import type { Actor } from '../auth/actor';
import { matchesHash, sha256 } from '../hashing';
import type { Services } from '../services';
import { findActor } from '../team/roles';

const BEARER = /^bearer +(?<secret>hdk_(?<id>[0-9a-f]{12})_[0-9a-f]{48})$/i;
/** So that a read does not cost a write. */
const NOTE_USE_EVERY_MS = 60_000;

export type KeyActor = Actor & { id: string };

type KeyState = 'active' | 'expired' | 'orphaned' | 'revoked';

export function newKey() {
  const id = randomBytes(6).toString('hex');
  const secret = `hdk_${id}_${randomBytes(24).toString('hex')}`;
  return { id, secret, secretHash: sha256(secret) };
}

export function stateOf(key: ApiKeyRow, maker: Actor | undefined, now: number): KeyState {
  if (key.revokedAt !== null) return 'revoked';
  if (key.expiresAt !== null && key.expiresAt <= now) return 'expired';
  return maker ? 'active' : 'orphaned';
}

async function actorOf(queries: Queries, key: ApiKeyRow): Promise<KeyActor | undefined> {
  const maker = await findActor(queries, key.makerId);
  if (!maker || stateOf(key, maker, Date.now()) !== 'active') return undefined;
  return {
    type: 'key',
    id: key.id,
    // The ledger keeps only a name, and a key must not pass for a member there.
    name: `${key.name} (API key)`,
    makerId: maker.id,
    ...sharedRights(key.rights, maker),
  };
}

/** A key that still works, with no more rights than its maker has now. */
export async function findKeyActor(queries: Queries, id: string) {
  const key = await queries.apiKeys.find(id);
  return key && actorOf(queries, key);
}

/** Asks the database every time, so a revoked key ends at once in every process. */
export async function identifyKey({ db, changes }: Services, authorization = '') {
  const { id, secret } = BEARER.exec(authorization)?.groups ?? {};
  const key = id ? await db.apiKeys.find(id) : undefined;
  if (!key || !secret || !matchesHash(secret, key.secretHash)) return undefined;
  const actor = await actorOf(db, key);
  if (actor && Date.now() - (key.lastUsedAt ?? 0) >= NOTE_USE_EVERY_MS) {
    await db.apiKeys.update(key.id, { lastUsedAt: Date.now() });
    changes.announce('automation');
  }
  return actor;
}
