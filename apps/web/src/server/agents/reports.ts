import { jsonEquals } from '@hotdrop/core/content';
import type { Inventory } from '@hotdrop/core/inventory';
import type { Drop } from '@hotdrop/core/loot';
import type { JournalEntry, Presence, ScriptItem, Setup } from '@hotdrop/core/protocol';
import type { Queries, ServerRow } from '@hotdrop/db';
import { storeGiven } from '../economy/given';
import { updateMirror } from '../inventories/mirror';
import { storeTallies } from '../loot/tallies';
import { storeRecoveryReport } from '../recovery/reports';
import type { Services } from '../services';
import { storeCopies } from './copies';

async function storeScriptItem(queries: Queries, server: ServerRow, item: ScriptItem, at: number) {
  const { key, resource, data } = item;
  const [stored] = await queries.scriptItems.find(server.id, [key]);
  if (jsonEquals(stored?.data, data)) return;
  if (data) {
    // The item stays credited to the resource that made it; the audit log names the editor.
    const maker = stored?.resource ?? resource;
    await queries.scriptItems.put({
      serverId: server.id,
      key,
      resource: maker,
      data,
      updatedAt: at,
    });
  } else {
    await queries.scriptItems.remove(server.id, key);
  }
  const action = `customItem.${data ? (stored ? 'edit' : 'add') : 'remove'}`;
  await queries.audit.record(
    { type: 'script', id: server.id, name: `${resource} on ${server.name}` },
    [{ action, targetKind: 'item', targetKey: key, before: stored?.data, after: data }],
    at,
  );
}

function keepUnreadable({ audit }: Queries, { id, name }: ServerRow, report: string, at: number) {
  const event = { action: 'server.unreadableReport', targetKind: 'server', targetKey: name };
  return audit.record({ type: 'system', id, name }, [{ ...event, after: { report } }], at);
}

/** Leaves out the entries that were stored before their acknowledgement got lost. */
async function takeUnseen({ servers }: Queries, serverId: string, entries: JournalEntry[]) {
  const cursors = new Map<string, number>();
  const unseen: JournalEntry[] = [];
  for (const entry of entries) {
    const cursor = cursors.get(entry.run) ?? (await servers.journalCursor(serverId, entry.run));
    if (entry.sequence > cursor) unseen.push(entry);
    cursors.set(entry.run, Math.max(cursor, entry.sequence));
  }
  for (const [run, sequence] of cursors) await servers.moveJournalCursor(serverId, run, sequence);
  return unseen;
}

/** A roll's money and custom rewards are in the record that settles its command. */
async function storeExtras({ commands }: Queries, serverId: string, entries: JournalEntry[]) {
  for (const { command, ledger = [], rewards = [] } of entries) {
    if (!command) continue;
    const money = ledger
      .filter(({ unit, delta }) => unit === 'money' && delta > 0)
      .map(({ item, delta }): Drop => ({ type: 'money', account: item, count: delta }));
    const extras = [...money, ...rewards.flatMap(({ reward }) => reward?.drops ?? [])];
    if (extras.length > 0) await commands.noteExtras(serverId, command.id, extras);
  }
}

export async function storeJournal(
  { db, changes, metrics }: Services,
  server: ServerRow,
  { entries, inventories }: { entries: JournalEntry[]; inventories: Inventory[] },
): Promise<{ wanted: string[] }> {
  const serverId = server.id;
  const wanted = await db.transaction(async (queries) => {
    const unseen = await takeUnseen(queries, serverId, entries);
    await queries.ledger.add(
      unseen.flatMap(({ ledger = [], at, command }) =>
        ledger.map((line) => ({ ...line, serverId, at, commandId: command?.id })),
      ),
    );
    for (const { command, scriptItem, recovery, left, unreadable, at } of unseen) {
      if (unreadable) await keepUnreadable(queries, server, unreadable, at);
      if (left) await queries.characters.noteLogout(serverId, left, at);
      if (command) await queries.commands.settle(serverId, command.id, command.outcome);
      if (recovery) await storeRecoveryReport(queries, serverId, recovery);
      if (scriptItem) await storeScriptItem(queries, server, scriptItem, at);
    }
    await queries.submissions.add(
      unseen.flatMap(({ submission, at }) => (submission ? [{ ...submission, serverId, at }] : [])),
    );
    await storeExtras(queries, serverId, unseen);
    await storeGiven(queries, server, unseen);
    await storeCopies(queries, serverId, unseen);
    await storeTallies(queries, serverId, unseen);
    const patches = unseen.flatMap(({ patches = [], at }) =>
      patches.map((patch) => ({ patch, at })),
    );
    return updateMirror(queries, serverId, patches, inventories);
  });
  metrics?.noteJournalEntries(entries.length);
  if (inventories.length > 0 || entries.some(({ patches, ledger }) => patches || ledger)) {
    changes.announce('inventories');
  }
  if (entries.some(({ tallies }) => tallies)) changes.announce('tallies');
  if (entries.some(({ packs }) => packs)) changes.announce('world');
  if (entries.some(({ rewards }) => rewards)) changes.announce('rewards');
  if (entries.some(({ submission }) => submission)) changes.announce('submissions');
  if (entries.some(({ left }) => left)) changes.announce('players');
  if (entries.some(({ command }) => command)) changes.announce('commands');
  if (entries.some(({ scriptItem }) => scriptItem)) changes.announce('scriptItems', 'audit');
  const isRecovering = ({ recovery, ledger }: JournalEntry) => recovery ?? ledger?.[0]?.recoveryId;
  if (entries.some(isRecovering)) changes.announce('recoveries');
  if (entries.some(({ recovery }) => recovery?.profiles?.length)) changes.announce('players');
  return { wanted };
}

export async function storePresence(
  { db, changes }: Services,
  serverId: string,
  presence: Presence,
) {
  await db.transaction(async (queries) => {
    const { characters } = queries;
    await characters.markOffline(serverId, presence.offline);
    await characters.markOnline(serverId, presence.online);
    await updateMirror(queries, serverId, [], presence.inventories);
  });
  changes.announce('players', 'servers', 'inventories');
}

export async function storeSetup({ db, changes }: Services, serverId: string, setup: Setup) {
  await db.servers.update(serverId, { setup });
  changes.announce('servers');
}

/** `allKeys` comes with the last page, and says which stored items the server no longer has. */
export async function reconcileScriptItems(
  { db, changes }: Services,
  server: ServerRow,
  { items, allKeys }: { items: ScriptItem[]; allKeys?: string[] },
): Promise<void> {
  await db.transaction(async (queries) => {
    const kept = new Set(allKeys);
    const stored = allKeys ? await queries.scriptItems.keysOn(server.id) : [];
    const removals = stored
      .filter((key) => !kept.has(key))
      .map((key) => ({ key, resource: 'hotdrop', data: null }));
    for (const item of [...items, ...removals]) {
      await storeScriptItem(queries, server, item, Date.now());
    }
  });
  changes.announce('scriptItems', 'audit');
}
