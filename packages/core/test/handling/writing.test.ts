import fc from 'fast-check';
import { SaxesParser } from 'saxes';
import { expect, it } from 'vitest';
import { formatFlags, handlingSchema, withoutLayout } from '../../src/handling';
import { expectRoundTrip, read, SAMPLE, write } from './support';

const pieces = fc.constantFrom(
  '"',
  "'",
  '<',
  '&amp;',
  ']]>',
  '-->',
  '--',
  '\\',
  ' ',
  'Ж',
  '車',
  '🚗',
);
const textOf = (piece) => fc.array(piece, { maxLength: 6 }).map((parts) => `a${parts.join('')}z`);
const text = textOf(pieces).map(withoutLayout);
const label = textOf(fc.oneof(pieces, fc.constantFrom('\n', '\t', '\r\n')));
const float = fc.double({ min: -1e9, max: 1e9, noNaN: true }).map((value) => value + 0);
const flags = fc.integer().map(formatFlags);
const some = (fields) => fc.record(fields, { requiredKeys: [] });

const properties = some({
  fMass: float,
  fUnheardOf: float,
  nInitialDriveGears: fc.integer(),
  vecInertiaMultiplier: fc.record({ x: float, y: float, z: float }),
  strModelFlags: flags.map((hex) => hex.padStart(8, '0')),
  strAdvancedFlags: flags,
  AIHandling: text,
  fBrakeForce: fc.record({ '@value': text }),
  fTurretSpeed: fc.array(float),
  WeaponSeats: fc.array(fc.integer()),
  uWeaponHash: fc.array(text),
  AdvancedData: fc.array(fc.record({ Slot: fc.nat(), Value: float })),
});

const handling = fc.record({
  label,
  dlc: fc.option(label, { nil: undefined }),
  properties,
  subHandling: some({ CCarHandlingData: properties, CNewData: properties }).chain((first) =>
    first.CNewData ? properties.map((it) => ({ ...first, 'CNewData#2': it })) : fc.constant(first),
  ),
});

it('writes any handling as strict XML that reads back equal', () => {
  const vehicles = fc.uniqueArray(fc.record({ key: text, data: handling }), {
    minLength: 1,
    maxLength: 3,
    selector: ({ key }) => key,
  });
  fc.assert(
    fc.property(vehicles, (documents) => {
      new SaxesParser().write(write(documents).files[0].content).close();
      expectRoundTrip(documents);
    }),
    { seed: 20_002, numRuns: 40 },
  );
});

it("writes numbers as the game's files do", () => {
  const { content } = write(read(SAMPLE).documents).files[0];
  expect(content).toContain('<fMass value="1420.000000" />');
  expect(content).toContain('<nInitialDriveGears value="6" />');
  expect(content).toContain('<fTurretSpeed content="float_array">2.500000 0.000000</fTurretSpeed>');
});

it('warns of vehicles that the game would load incomplete, or twice', () => {
  const data = { label: 'Van', properties: { fMass: 1 } };
  const { warnings } = write(['VAN', 'van'].map((key) => ({ key, data })));
  expect(warnings).toContain('"VAN" and "van" are one vehicle to the game. Delete one.');
  expect(warnings[0]).toMatch(/^"VAN" lacks fInitialDragCoeff and 47 more\./);
});

it.each([
  { 'a><b': 1 },
  { Part: { '@a="b"': 'c' } },
  { AIHandling: 'a\u0000' },
  { handlingName: 'other' },
  { fMass: 'heavy' },
  { AdvancedData: false },
  { strModelFlags: '1FFFFFFFF' },
])('stores no property that could not be written: %j', (properties) => {
  expect(handlingSchema.safeParse({ label: 'Van', properties }).success).toBe(false);
});
