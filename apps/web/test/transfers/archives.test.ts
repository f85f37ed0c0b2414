import fc from 'fast-check';
import { strToU8, zipSync } from 'fflate';
import sharp from 'sharp';
import { expect, test } from 'vitest';
import { UserError } from '../../src/server/errors';
import { EMPTY_CATALOGUE } from '../../src/server/imports/catalogue';
import { readSources } from '../../src/server/imports/reading';

const ITEMS = `return { Water = { label = 'Water' }, cola = { label = 'Cola', client = { image = 'Can.PNG' } },
  rope = { label = 'Rope' }, saw = { label = 'Saw' } }`;

const picture = (background) =>
  sharp({ create: { width: 4, height: 4, channels: 3, background } })
    .png()
    .toBuffer();

function zip(files) {
  const entries = Object.entries(files).map(([name, content]) => [
    name,
    typeof content === 'string' ? strToU8(content) : content,
  ]);
  return Buffer.from(zipSync(Object.fromEntries(entries), { level: 1 }));
}

/** Makes the zip's directory claim this size for each file. */
function claiming(size, bytes) {
  for (let at = bytes.indexOf('PK\x01\x02'); at >= 0; at = bytes.indexOf('PK\x01\x02', at + 1)) {
    bytes.writeUInt32LE(size, at + 24);
  }
  return bytes;
}

const sourceOf = (name, bytes) => ({ name, size: bytes.length, read: async () => bytes });
const read = (bytes, options = {}) =>
  readSources([sourceOf('pack.zip', bytes)], EMPTY_CATALOGUE, options);
const messages = ({ reports }, level) =>
  reports.flatMap((report) => report[level].map(({ message }) => message));

test("a resource's zip gives its items and their images, and passes over its scripts", async () => {
  const [red, blue] = [await picture('red'), await picture('blue')];
  const resource = zip({
    'cafe/data/items.lua': ITEMS,
    'cafe/README.md': "Add this:\n['tea'] = { label = 'Tea', weight = 1 },",
    'cafe/fxmanifest.lua': "fx_version 'cerulean'",
    'cafe/server.lua': 'local broken = ',
    'cafe/sales.csv': 'day,takings\n1,20\n2,35\n',
    'cafe/escrowed.lua': 'FXAP\x01\x00\x00\x02',
    'cafe/stream/cup.ydr': 'a model',
    'cafe/node_modules/x/items.lua': "return { stray = { label = 'Stray' } }",
    'cafe/images/WATER.png': red,
    'cafe/images/can.png': blue,
    'cafe/images/cola.png': red,
    'cafe/images/rope.png': 'not a picture',
    '__MACOSX/cafe/images/._saw.png': 'metadata',
  });
  const batch = await read(resource);
  const hashes = Object.fromEntries(batch.documents.map(({ key, data }) => [key, data.imageHash]));
  const [ofRed, ofBlue] = batch.images.keys();
  expect(hashes).toEqual({
    Water: ofRed,
    cola: ofBlue,
    rope: undefined,
    saw: undefined,
    tea: undefined,
  });
  expect(Object.keys(hashes)).toHaveLength(5);
  expect(batch.passedOver).toEqual(['pack.zip/cafe/escrowed.lua', 'pack.zip/cafe/fxmanifest.lua']);
  expect(messages(batch, 'warnings')).toEqual([
    expect.stringMatching(/Passed over.*column/),
    expect.stringMatching(/Passed over.*syntax error/),
    expect.stringMatching(/rope.png: That file is not a PNG/),
  ]);
  expect(messages(batch, 'skipped')).toContain('No item takes pack.zip/cafe/images/cola.png.');

  const { documents } = await read(resource, { without: ['pack.zip/cafe/data/items.lua'] });
  expect(documents.map(({ key }) => key)).toEqual(['tea']);
});

const spaces = ' '.repeat(100_000);
const many = Object.fromEntries(Array.from({ length: 30 }, (_, index) => [`${index}.lua`, spaces]));
const flipped = (bytes) => Buffer.from(bytes.toString('latin1').replace('Rope', 'Hope'), 'latin1');

test.each([
  ['climbs out', zip({ 'a/../../items.lua': ITEMS }), /leaves its folder: a\/\.\.\/\.\./],
  ['climbs out on Windows', zip({ '..\\items.lua': ITEMS }), /leaves its folder/],
  ['names a drive', zip({ 'C:/items.lua': ITEMS }), /leaves its folder/],
  ['holds a huge file', claiming(2 ** 31, zip({ 'items.lua': spaces })), /more than 400 MB/],
  ['holds a large file', claiming(3e7, zip({ 'items.lua': spaces })), /larger than 20 MB/],
  ['holds many large files', claiming(19e6, zip(many)), /more than 400 MB/],
  ['hides its size', claiming(10, zip({ 'items.lua': spaces })), /misstates a size/],
  ['is a huge workbook', claiming(3e8, zip({ 'xl/workbook.xml': spaces })), /expands to more/],
  [
    'is a workbook that hides its size',
    claiming(9, zip({ 'xl/workbook.xml': spaces })),
    /misstates/,
  ],
  ['holds only zips', zip({ 'a.zip': zip({ 'items.lua': ITEMS }) }), /no file that Hotdrop could/],
  ['hides a zip', zip({ 'a.lua': zip({ 'items.lua': ITEMS }) }), /Nothing here can be imported/],
  ['is cut short', zip({ 'items.lua': ITEMS }).subarray(0, 90), /damaged or incomplete/],
  [
    'has a changed byte',
    flipped(Buffer.from(zipSync({ 'a.lua': strToU8(ITEMS) }, { level: 0 }))),
    /checksum/,
  ],
  [
    'holds a damaged export',
    zip({ 'item/a.json': '{ "hotdrop": 1,\n<<<<<<< HEAD' }),
    /JSON syntax/,
  ],
])('a zip that %s is refused', async (_, bytes, reason) => {
  const refusals = await read(bytes).then(
    (batch) => messages(batch, 'errors'),
    (error) => [error.message],
  );
  expect(refusals).toEqual([expect.stringMatching(reason)]);
});

test('a vehicle in another letter case is the one that is stored, and a loose file has no DLC', async () => {
  const meta = `<CHandlingDataMgr><HandlingData><Item type="CHandlingData">
    <handlingName>ADDER</handlingName><fMass value="900" /></Item></HandlingData></CHandlingDataMgr>`;
  const documents = { ...EMPTY_CATALOGUE.documents, presentKeys: async () => ['adder'] };
  const source = sourceOf('Downloads/handling.meta', Buffer.from(meta));
  const batch = await readSources([source], { ...EMPTY_CATALOGUE, documents });
  expect(batch.documents.map(({ key, data }) => [key, data.dlc])).toEqual([['adder', undefined]]);
});

test('a zip with a changed byte gives its items as they were, or a refusal', async () => {
  const intact = zip({ 'data/items.lua': ITEMS, 'fxmanifest.lua': "fx_version 'cerulean'" });
  const itemsOf = ({ documents }) => documents.map(({ key, data }) => ({ key, data }));
  const expected = itemsOf(await read(intact));
  await fc.assert(
    fc.asyncProperty(fc.noBias(fc.nat(intact.length - 1)), fc.nat(255), async (at, byte) => {
      const batch = await read(Buffer.from(intact.with(at, byte))).catch((error) => {
        expect(error).toBeInstanceOf(UserError);
      });
      if (batch && !batch.failed) expect(itemsOf(batch)).toEqual(expected);
    }),
    { numRuns: 300 },
  );
});
