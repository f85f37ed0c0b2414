import { mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { KvpStore } from '@hotdrop/sim';
import { expect, onTestFinished, test, vi } from 'vitest';
import { startGameServer } from '../src/server/sandbox/game-server';
import { scratchFolder } from './support/cleanup';
import { installExample } from './support/examples';

/** `report` prints what a callback gets. */
const luaScript = (body) => `
local Database = exports.hotdrop:GetDatabase()
local function report(...) print(json.encode({ ... })) end
${body}`;

async function boot(kvp) {
  const folder = await scratchFolder();
  const game = await startGameServer({ folder, url: '', token: '' }, { kvp, tickMs: 0 });
  onTestFinished(() => game.close());
  const printed = (name) =>
    game.console.filter(({ resource }) => resource === name).map(({ text }) => text);

  async function start(name, body) {
    const path = join(folder, name);
    await mkdir(path);
    const manifest = "fx_version 'cerulean'\ngame 'gta5'\nserver_script 'main.lua'";
    await writeFile(join(path, 'fxmanifest.lua'), manifest);
    await writeFile(join(path, 'main.lua'), luaScript(body));
    game.addResource(path);
    await game.startResource(name);
  }
  async function answers(name, count, body) {
    await start(name, body);
    const reports = () => printed(name).filter((line) => line.startsWith('['));
    await game.until(() => reports().length === count, `the answers of ${name}`);
    return reports().map((line) => JSON.parse(line));
  }
  return { game, printed, start, answers };
}

test('every method works from Lua, and no query harms the server', async () => {
  const { game, printed, answers } = await boot(new KvpStore());
  const example = await installExample(game, 'document-store');
  game.executeCommand('harbour');
  await game.until(() => example.printed().includes('done'), 'the example');
  const lines = example.printed().slice(0, -1);
  const shown = lines.map((line) => line.split(/ (.*)/)).map(([a, b]) => [a, JSON.parse(b)]);
  const tern = { _id: 'tern', hull: 1, owner: 'ann', length: 9.5, fees: 20 };
  const named = (name) => expect.objectContaining({ name });
  expect(Object.fromEntries(shown)).toEqual({
    createIndex: [true, 'hull_1'],
    compound: [true, 'owner_1_length_-1'],
    listIndexes: [true, ['_id_', 'hull_1', 'owner_1_length_-1'].map(named)],
    insertOne: [true, 1, ['tern']],
    insert: [true, 2, ['skua', 'coot']],
    duplicate: [false, 'E11000 duplicate key: the unique index hull_1 already has [1]'],
    updateOne: [true, 1],
    update: [true, 2],
    findOneAndUpdate: [true, { _id: 'hull', value: 1 }],
    findOne: [true, [{ ...tern, extras: { radio: true }, crew: ['cy'] }]],
    find: [true, [{ berth: { x: 1.5, y: 2, z: 3 } }]],
    count: [true, 2],
    aggregate: [
      true,
      [
        { _id: 'ann', metres: 21.5 },
        { _id: 'bo', metres: 4 },
      ],
    ],
    auth: [true, 0],
    deleteOne: [true, 1],
    delete: [true, 2],
    dropIndex: [true, 'hull_1'],
  });

  const refused = (reason) => [false, expect.stringContaining(reason)];
  expect(
    await answers(
      'careless',
      8,
      `
      local function find(query) Database.Game:find({ collection = 'notes', query = query }, report) end
      local note = { text = ('a'):rep(60) .. '!', list = { 1 } }
      Database:insertOne({ collection = 'notes', document = note }, report)
      Database:count({ collection = 'notes', query = {} }, function() error('a mistake') end)
      Database:count({ collection = 'notes', query = {} }, report)
      find({ text = { ['$regex'] = '^(a+)+$' } })
      find({ text = function() end })
      find({ ['__proto__'] = { text = 'other' } })
      local inherited = { { ['$set'] = { ['list.push.added.field'] = 1 } } }
      Database.Game:aggregate({ collection = 'notes', aggregate = inherited }, report)
      Database.Game:count({ collection = 'notes', query = { text = { ['$regex'] = 'A!', ['$options'] = 'i' } } }, report)
      report(exports.hotdrop:RegisterComponent('Database', {}))`,
    ),
  ).toEqual([
    [false],
    [true, 1, [expect.stringMatching(/^[\da-f]{24}$/)]],
    [true, 1],
    refused('The limit is 1000 ms'),
    refused('is a function'),
    refused('__proto__'),
    refused('not extensible'),
    [true, 1],
  ]);
  expect(printed('hotdrop').filter((line) => line.includes('deprecated'))).toEqual([
    expect.stringContaining('Database:insertOne, called by careless, is deprecated'),
    expect.stringContaining('Database:count, called by careless, is deprecated'),
  ]);

  const player = await game.connectPlayer({ name: 'One', identifiers: ['license:one'] });
  expect(player.callExport('hotdrop', 'FetchComponent', 'Database')).toBeNull();
});

test('an acknowledged write survives a crash whole, and is read only when it is used', async () => {
  const kvp = new KvpStore();
  const reads = [vi.spyOn(kvp, 'get'), vi.spyOn(kvp, 'keys')];
  const keysRead = () => reads.flatMap(({ mock }) => mock.calls.map(([, key]) => key)).join();
  let acknowledged = 0;

  for (const crash of [
    { at: 'flush', nth: 4, keepUnflushed: 0 },
    // In the midst of a compaction.
    { at: 'write', nth: 14, keepUnflushed: 3 },
    undefined,
  ]) {
    for (const spy of reads) spy.mockClear();
    const { game, printed, start, answers } = await boot(kvp);
    expect(keysRead()).not.toContain('state:collect');

    const [[, jars]] = await answers(
      'reader',
      1,
      `
      Database.Auth:find({ collection = 'jars', query = {} }, report)`,
    );
    expect(keysRead()).not.toContain('collected:Auth/others');
    if (acknowledged > 0) {
      expect(jars.map(({ coins }) => coins)).toEqual(Array(6).fill(jars[0].coins));
      expect(jars[0].coins).toBeGreaterThanOrEqual(acknowledged);
    }
    if (!crash) return;

    await start(
      'writer',
      `
      local function add()
        local params = { collection = 'jars', query = {}, update = { ['$inc'] = { coins = 1 } } }
        Database.Auth:update(params, function(success) print(success) add() end)
      end
      if ${jars.length} == 0 then
        Database.Auth:insert({ collection = 'jars', documents = { {}, {}, {}, {}, {}, {} } })
        Database.Auth:insertOne({ collection = 'others', document = {} })
      end
      add()`,
    );
    game.crashOnKvp(crash);
    await expect.poll(() => game.crashed, { interval: 5 }).toBe(true);
    expect(new Set(printed('writer'))).toEqual(new Set(['true']));
    acknowledged = (jars[0]?.coins ?? 0) + printed('writer').length;
  }
});
