import { expect, it } from 'vitest';
import {
  allProperties,
  convertFlagsPropertyToFlagNames,
  getCategoryOfProperty,
  getKeywords,
  HandlingCatalogue,
  handlingView,
  MAIN_PROPERTIES,
  needsFile,
} from '../../src/handling';
import { read, SAMPLE } from './support';

const [car, plane] = read(SAMPLE).documents.map(({ data }) => data);

it.each([
  ['20002', 'strHandlingFlags', ['HF_REDUCED_MOD_MASS', 'HF_TYRES_CAN_CLIP']],
  ['80000001', 'strModelFlags', ['MF_IS_VAN', 'MF_IS_HATCHBACK']],
  ['110', 'strDamageFlags', ['DF_BONNET', '(0x1 << 8)']],
  ['00000000', 'strAdvancedFlags', []],
  ['G', 'strModelFlags', null],
  ['1', 'constructor', null],
])('decodes %s in %s', (hex, property, names) => {
  expect(convertFlagsPropertyToFlagNames(hex, property)).toEqual(names);
});

it('ORs the flags of repeated sub-handling, and takes the first of its other values', () => {
  const subHandling = {
    'CCarHandlingData#2': { strAdvancedFlags: '10', fCastor: 2 },
    CCarHandlingData: { strAdvancedFlags: '3', fCastor: 1 },
  };
  expect(allProperties({ properties: {}, subHandling })).toEqual({
    strAdvancedFlags: '13',
    fCastor: 1,
  });
});

it('has only keywords whose properties exist, and a category for any name', () => {
  const known = [...MAIN_PROPERTIES, 'strAdvancedFlags'];
  for (const names of Object.values(getKeywords())) {
    expect(names.length).toBeGreaterThan(0);
    expect(known).toEqual(expect.arrayContaining(names));
  }
  expect(['fSteeringLock', 'fThrust', 'toString'].map(getCategoryOfProperty)).toEqual([
    'Brakes and steering',
    'Misc',
    'Misc',
  ]);
});

it('settles two spellings of one name the same way, whichever came first', () => {
  const catalogue = new HandlingCatalogue();
  const mass = () => catalogue.getPropertyForVehicle('Van', 'fMass')?.fMass;
  catalogue.set('van', car);
  catalogue.set('VAN', plane);
  expect(mass()).toBe(1420);
  catalogue.set('van', undefined);
  expect(mass()).toBe(9000);
  catalogue.set('VAN', undefined);
  expect(catalogue.doesVehicleExist('van')).toBe(false);
});

it('sends clients only what natives can set', () => {
  expect(handlingView(plane).sub).toEqual({ CFlyingHandlingData: { fThrust: 0.7 } });
  expect(needsFile('CFlyingHandlingData', 'fThrust')).toBe(false);
  expect(needsFile('CFlyingHandlingData#2', 'fThrust')).toBe(true);
  expect(needsFile('CVehicleWeaponHandlingData', 'fTurretSpeed', [1])).toBe(true);
});
