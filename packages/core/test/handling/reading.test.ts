import { describe, expect, it } from 'vitest';
import { mergeImported } from '../../src/formats';
import { expectRoundTrip, read, SAMPLE } from './support';

/** The body starts on line 2. */
const vehicle = (body, name = 'van') =>
  `<Item type="CHandlingData"><handlingName>${name}</handlingName>\n${body}</Item>`;

const located = (messages) => messages.map(({ line, message }) => `${line}: ${message}`);

describe('a handling.meta', () => {
  it('gives every property and all sub-handling', () => {
    const { documents, warnings, skipped } = read(SAMPLE, 'handling_sample.meta');
    const [car, plane] = documents;
    expect([...warnings, ...skipped]).toEqual([]);
    expect(car).toMatchObject({ kind: 'handling', key: 'Kestrel', line: 5 });
    expect(car.data).toMatchObject({
      dlc: 'sample',
      properties: {
        fMass: 1420,
        vecCentreOfMassOffset: { x: 0, y: 0.04, z: -0.02 },
        strModelFlags: '00440010',
        AIHandling: 'SPORTS_CAR',
      },
      subHandling: { CCarHandlingData: { AdvancedData: [{ Slot: 20, Index: 1, Value: 0.25 }] } },
    });
    expect(plane.data.subHandling).toEqual({
      CFlyingHandlingData: { fThrust: 0.7, handlingType: 'HANDLING_TYPE_FLYING' },
      'CFlyingHandlingData#2': { fThrust: 0.45, handlingType: 'HANDLING_TYPE_VERTICAL_FLYING' },
      CVehicleWeaponHandlingData: {
        uWeaponHash: ['VEHICLE_WEAPON_SEARCHLIGHT', ''],
        WeaponSeats: [1, 0],
        fTurretSpeed: [2.5, 0],
      },
    });
    expectRoundTrip(documents);
  });

  it.each([
    ['handling_mpassault.meta', 'mpassault'],
    ['Handling_update (2).META', 'update'],
    ['trucks_handling.meta', 'trucks'],
    ['aircraft.meta', 'aircraft'],
    ['cars/data/adder/handling.meta', 'adder'],
    ['dlcpacks\\mpheist\\dlc.rpf\\common\\data\\handling.meta', 'mpheist'],
    ['[cars]/data/handling.meta', undefined],
    ['handling.meta', undefined],
    ['Pasted text', undefined],
  ])('called %s is from %s', (name, dlc) => {
    expect(read(SAMPLE, name).documents[0].data.dlc).toBe(dlc);
  });

  it("replaces a stored vehicle's values, and keeps the label and DLC that it does not know", () => {
    const stored = { label: 'Van', dlc: 'vans', properties: { fOilVolume: 5 }, subHandling: {} };
    const [imported] = read(vehicle('<fMass value="2"/>')).documents;
    expect(mergeImported(stored, imported)).toEqual({ ...stored, properties: { fMass: 2 } });
  });

  it('ORs repeated flags, and takes the last of any other repeat', () => {
    const flags = (hex) => `<strHandlingFlags>${hex}</strHandlingFlags>`;
    const body = `${flags('80000001')}\n${flags('20')}\n<fMass value="1"/><fMass\nvalue="2"/>`;
    const { documents, warnings } = read(`${vehicle('', 'VAN')}\n${vehicle(body)}`);
    expect(documents.map(({ key, data }) => [key, data.properties])).toEqual([
      ['van', { strHandlingFlags: '80000021', fMass: 2 }],
    ]);
    expect(located(warnings)).toEqual([
      '3: "van" is defined on line 1 and again on line 3. The last definition is used.',
      '5: "van": strHandlingFlags is repeated. Its flags are combined.',
      '6: "van": fMass is repeated. The last value is used.',
    ]);
  });

  it.each([
    ['<fMass value="1,5"/>', 'fMass is "1,5", which is not a number'],
    ['<fMass value=""/>', 'fMass is "", which is not a number'],
    ['<fMass>900</fMass>', 'fMass is "900", which is not a number'],
    ['<nInitialDriveGears value="5.5"/>', 'which is not a whole number'],
    ['<vecTurnRes x="1" y="two" z="3"/>', 'is "1 two 3", which is not a number for each'],
    ['<strModelFlags>44OO1O</strModelFlags>', 'which is not a hex number'],
  ])('reports %s, and keeps it as written', (body, message) => {
    const { documents, warnings } = read(vehicle(body));
    expect(warnings).toEqual([{ line: 2, message: expect.stringContaining(message) }]);
    expect(Object.keys(documents[0].data.properties)).toHaveLength(1);
    expectRoundTrip(documents);
  });

  it('keeps elements in forms that it does not know', () => {
    const body = `<Offsets content="vector2_array">1 2\n3 4</Offsets><bOn value="true"/>
      <Gains><Item value="1"/><Item value="2"/></Gains><Part type="A"><Size x="1" y="2"/></Part>`;
    const { documents } = read(vehicle(body));
    expect(documents[0].data.properties).toEqual({
      Offsets: { '@content': 'vector2_array', '#text': '1 2 3 4' },
      bOn: { '@value': 'true' },
      Gains: [{ '@value': '1' }, { '@value': '2' }],
      Part: { '@type': 'A', Size: { '@x': '1', '@y': '2' } },
    });
    expectRoundTrip(documents);
  });

  it('names what it skips', () => {
    const body = `// faster\n<fMass value="1e999"/>\n<__proto__/>\n<fOilVolume/>
      <SubHandlingData><Item><fThrust value="1"/></Item></SubHandlingData>`;
    const text = `${vehicle(body)}\n<Item type="CHandlingData"/>\nthanks\n<Other/>`;
    expect(located(read(text).skipped)).toEqual([
      '2: The text "// faster" is in no property.',
      '3: fMass was left out. Use at most 15 digits.',
      '4: "__proto__" cannot be the name of a property.',
      '5: fOilVolume was left out. Enter a number.',
      '6: This <Item> names no class of sub-handling.',
      '7: A vehicle was left out. It has no handlingName.',
      '8: The text "thanks" is in no vehicle.',
      "9: This <Other> is not a vehicle's handling.",
    ]);
  });

  it('may have rows of dashes in comments, and be joined to another', () => {
    const second = SAMPLE.replace('Kestrel', 'Merlin').replace('HERON', 'EGRET');
    const { documents, errors } = read(`\n<!------- Cars ------->\n${SAMPLE}${second}`);
    expect(errors).toEqual([]);
    expect(documents.map(({ key }) => key)).toEqual(['Kestrel', 'HERON', 'Merlin', 'EGRET']);
    expect(documents[0].line).toBe(7);
  });

  it.each([
    ['entities', `\n<!DOCTYPE a [<!ENTITY b "c">]>${vehicle('&b;')}`, 'DOCTYPE or entities'],
    ['an unknown entity', vehicle('<AIHandling>&b;</AIHandling>'), 'undefined entity'],
    ['deep nesting', vehicle('<a>'.repeat(100_000)), 'nested more than 16 levels'],
    ['an endless entry', vehicle('<a/>'.repeat(100_000)), 'more than 10,000 elements'],
    ['endless text', vehicle(`<fA>${'1 '.repeat(100_000)}</fA>`), '<fA> has too much text'],
    ['open comments', vehicle('<!--'.repeat(100_000)), 'never closed'],
    ['an unclosed tag', vehicle('<fMass value="1">'), 'XML syntax error'],
  ])('is refused for %s', (_, text, message) => {
    expect(read(text).errors).toEqual([{ line: 2, message: expect.stringContaining(message) }]);
  });

  it("is not mistaken for the game's other files", () => {
    const text =
      '<CVehicleModelInfo__InitDataList><handlingId>VAN</handlingId></CVehicleModelInfo__InitDataList>';
    const { format, errors } = read(text, 'vehicles.meta');
    expect(format).toBeNull();
    expect(errors[0].message).toContain('not recognised');
  });
});
