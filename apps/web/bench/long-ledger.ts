import { EMPTY_CONTENT_HASH } from '@hotdrop/core/content';
import { playerInventoryId } from '@hotdrop/core/inventory';
import { DAY_MS } from '@hotdrop/core/time';
import type { Queries } from '@hotdrop/db';
import Sqlite from 'better-sqlite3';
import { databaseFile, withServices } from '../src/server/services';
import { RECOUNT } from './recount';

const DAYS = 180;
const ITEMS = 500;
const PLAYERS_PER_SERVER = 1500;
const STACKS_EACH = 12;
const SERVERS = ['one', 'two'];

const range = (length: number) => Array.from({ length }, (_, index) => index);

/** Between 0 and 1, spread evenly, and the same in every run. */
const spread = (value: string, step: number) => `(${value} * ${step} % 1000003 / 1000003.0)`;

// Two lines make one event: both halves of a move, or something gained and something spent.
// Squaring and cubing make a few players busy and a few items common. The sine makes evenings.
const LINES = `
  insert into ledger
    (server_id, inventory_id, unit, item, delta, stack_id, serial, other, cause, by, at)
  with recursive
    numbers(n) as (select 0 union all select n + 1 from numbers where n + 1 < :rows),
    draws as (
      select n, n / 2 as event, n % 2 as half, n * ${DAYS}.0 / :rows as day,
        ${spread('(n / 2)', 618_034)} < 0.45 as is_move,
        ${spread('(n / 2)', 414_214)} < 0.15 as is_money,
        cast(pow(${spread('(n / 2)', 732_051)}, 3) * ${ITEMS} as integer) as item,
        cast(pow(${spread('(n / 2)', 236_068)}, 2) * ${PLAYERS_PER_SERVER} as integer) as player
      from numbers
    )
  select
    iif(event % 7 < 5, 'one', 'two'),
    iif(is_move and half, 'stash-' || (player % 300), 'playerinventory-c' || player),
    iif(is_money and not is_move, 'money', 'item'),
    iif(is_money and not is_move, iif(event % 3, 'cash', 'bank'), 'item' || item),
    iif(half, 1, -1) * (1 + iif(is_move, event, n * n % 97) % 9) * iif(is_money and not is_move, 85, 1),
    's' || event,
    iif(item % 25 = 24, 'N' || (event / 40), null),
    iif(is_move, iif(half, 'playerinventory-c' || player, 'stash-' || (player % 300)), null),
    iif(is_move, 'move', iif(half, :sources, :sinks) ->> ((item + event % 3) % 6)),
    'resource' || (event % 20),
    cast(:start + (day + sin(day * 2 * pi()) / 9) * ${DAY_MS} as integer)
  from draws`;

const CAUSES = {
  sources: JSON.stringify(['loot', 'script', 'shop', 'craft', 'lootbox', 'staff']),
  sinks: JSON.stringify(['use', 'script', 'shop', 'craft', 'expired', 'fire']),
};

async function addCatalogue({ documents, releases }: Queries, start: number) {
  const state = { version: 1, publishedIn: 1, hasDraft: false, draft: null, retired: null };
  const edit = { shelf: null, updatedBy: 'owner', updatedAt: start };
  await documents.put(
    range(ITEMS).map((index) => {
      const [key, published] = [`item${index}`, { label: `Item ${index}`, value: 1 + index }];
      return { ...state, ...edit, kind: 'item', key, published, title: key, searchText: key };
    }),
  );
  const release = { hash: EMPTY_CONTENT_HASH, note: '', restores: null, changeCount: 0 };
  for (const day of range(DAYS)) {
    const createdAt = start + day * DAY_MS;
    await releases.add({ ...release, number: day + 1, author: 'owner', createdAt }, []);
  }
}

async function addServer({ servers, characters, inventories }: Queries, id: string) {
  const server = { id, name: id, tokenHash: id, simulated: false, createdAt: Date.now() };
  await servers.add({ ...server, mode: 'live' });
  const players = range(PLAYERS_PER_SERVER).map((index) => ({
    characterId: `c${index}`,
    name: `Player ${index}`,
    source: index + 1,
    profile: { job: null, gang: null, money: { cash: (index * 7919) % 50_000, bank: index * 31 } },
  }));
  await characters.markOnline(id, players);
  const mirrored = players.map(({ characterId, source }) => {
    const stacks = range(STACKS_EACH).map((x) => {
      const item = Math.floor((((source * STACKS_EACH + x) * 0.732051) % 1) ** 3 * ITEMS);
      const cell = { x, y: 0, width: 1, height: 1 };
      return { ...cell, id: `${characterId}-${x}`, item: `item${item}`, count: 1 + (source % 9) };
    });
    const size = { width: STACKS_EACH, height: 5, maxWeight: 50_000 };
    const inventory = { ...size, id: playerInventoryId(characterId), stacks };
    return { inventory, patchCount: 0, updatedAt: Date.now() };
  });
  await inventories.put(id, mirrored);
}

/** Makes a database whose ledger has this many lines. All else is the same at every size. */
export async function writeLongLedger(folder: string, rows: number, now: number): Promise<void> {
  const start = now - DAYS * DAY_MS;
  await withServices({ dataDir: folder }, ({ db }) =>
    db.transaction(async (queries) => {
      await addCatalogue(queries, start);
      for (const id of SERVERS) await addServer(queries, id);
    }),
  );

  const sqlite = new Sqlite(databaseFile(folder)).unsafeMode();
  const settings = ['journal_mode = off', 'synchronous = off', 'foreign_keys = off', 'threads = 2'];
  for (const setting of [...settings, 'cache_size = -200000']) sqlite.pragma(setting);
  // The product's own indexes, built afterwards since that is much faster.
  const indexes = sqlite
    .prepare<[], { name: string; sql: string }>(
      "select name, sql from sqlite_schema where type = 'index' and tbl_name = 'ledger'",
    )
    .all();
  for (const { name } of indexes) sqlite.exec(`drop index ${name}`);
  sqlite.prepare(LINES).run({ ...CAUSES, rows, start });
  sqlite.exec(RECOUNT);
  for (const { sql } of indexes) sqlite.exec(sql);
  sqlite.close();
}
