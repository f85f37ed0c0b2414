import { DAY_MS } from '@hotdrop/core/time';
import { plainSentence, UNMATCHED, type Unmatched, voiceKind } from '@hotdrop/core/voice';
import type { Queries } from '@hotdrop/db';
import type { App } from '../app';
import { type Actor, requireForKind } from '../auth/actor';
import type { Chore } from '../chores/chore';
import type { Services } from '../services';

const SETTING = 'unmatchedSentences';
const TELLING_DEADLINE_MS = 3000;

const dayOf = (time: number) => time - (time % DAY_MS);

export async function keepsUnmatched({ settings }: Queries): Promise<boolean> {
  return (await settings.read(SETTING))?.isOn === true;
}

/** Turning it off also deletes what has been kept. */
export async function setKeepsUnmatched({ db, changes, agents }: App, actor: Actor, isOn: boolean) {
  await db.transaction(async (queries) => {
    const before = { isOn: await keepsUnmatched(queries) };
    await queries.settings.write(SETTING, { isOn });
    if (!isOn) await queries.unmatched.removeAll();
    const target = { targetKind: 'setting', targetKey: 'Sentences that match nothing' };
    await queries.audit.record(actor, [
      { action: 'voice.keepUnmatched', ...target, before, after: { isOn } },
    ]);
  });
  changes.announce('unmatched', 'audit');
  // One that does not answer learns of it when it connects again.
  const tell = (serverId: string) =>
    agents.channelTo(serverId)?.ask('wantUnmatched', { isWanted: isOn }, TELLING_DEADLINE_MS);
  await Promise.allSettled((await db.servers.list()).map(({ id }) => tell(id)));
}

export async function storeUnmatched({ db, changes }: Services, said: Unmatched): Promise<void> {
  const sentence = plainSentence(said.sentence);
  if (sentence === '') return;
  await db.transaction(async (queries) => {
    if (!(await keepsUnmatched(queries))) return;
    const refs = said.documents.map((key) => ({ kind: voiceKind.name, key }));
    for (const { key } of await queries.documents.find(refs)) {
      await queries.unmatched.add(key, sentence, dayOf(Date.now()), UNMATCHED.perDocument);
    }
  });
  changes.announce('unmatched');
}

export async function listUnmatched(db: Queries, actor: Actor, key: string) {
  requireForKind(actor, 'content.edit', voiceKind.name);
  return { isOn: await keepsUnmatched(db), sentences: await db.unmatched.list(key) };
}

/** The audit log gets how many went, and none of what they said. */
export async function clearUnmatched(
  { db, changes }: Services,
  actor: Actor,
  { key, sentence }: { key: string; sentence?: string },
): Promise<void> {
  requireForKind(actor, 'content.edit', voiceKind.name);
  await db.transaction(async ({ unmatched, audit }) => {
    const count = await unmatched.remove(key, sentence);
    const target = { targetKind: voiceKind.name, targetKey: key };
    if (count === 0) return;
    await audit.record(actor, [{ action: 'voice.clearUnmatched', ...target, after: { count } }]);
  });
  changes.announce('unmatched', 'audit');
}

export const forgetOldSentences: Chore = {
  name: 'forget old sentences',
  everyMs: 60 * 60_000,
  async run({ db, changes }, now) {
    if (!(await keepsUnmatched(db))) return;
    const forgotten = await db.unmatched.removeBefore(dayOf(now) - UNMATCHED.days * DAY_MS);
    if (forgotten > 0) changes.announce('unmatched');
  },
};
