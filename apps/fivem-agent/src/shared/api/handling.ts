import type { Declarations } from './declaration';

const vehicle = { name: 'vehicle', type: 'string' } as const;
const property = { name: 'property', type: 'string' } as const;

export const HANDLING_EXPORTS = {
  doesVehicleExist: {
    summary: 'Whether handling is published under this `handlingName`, in any letter case.',
    parameters: [vehicle],
    returns: 'boolean',
  },
  getDlcNameForVehicle: {
    summary: "The DLC that a vehicle's handling is from, if it names one.",
    parameters: [vehicle],
    returns: 'string?',
  },
  getHandlingForVehicle: {
    summary:
      "All of a vehicle's handling properties by name, with its sub-handling among them. " +
      'Vectors are `{ x, y, z }`, and flags are hex strings.',
    parameters: [vehicle],
    returns: 'table?',
  },
  getSimpleHandlingForVehicle: {
    summary: 'The same, with only mass, drag, drive, brakes, steering, grip and driving flags.',
    parameters: [vehicle],
    returns: 'table?',
  },
  getPropertyForVehicle: {
    summary: 'One handling property by its exact name, as `{ fMass = 1500 }`.',
    parameters: [vehicle, property],
    returns: 'table?',
  },
  findPropertiesForVehicle: {
    summary:
      'The handling properties that have the search in their name, or that come under it as a ' +
      'keyword, such as `cornering`.',
    parameters: [vehicle, { name: 'search', type: 'string' }],
    returns: 'table?',
  },
  getCategoryOfProperty: {
    summary: "A handling property's category. `Misc` for one that has none.",
    parameters: [property],
    returns: 'string?',
  },
  getHandlingKeywords: {
    summary: 'By keyword, the names of the handling properties that it finds.',
    parameters: [],
    returns: 'table?',
    aliases: ['getKeywords'],
  },
  isPropertyConvertableToFlagNames: {
    summary: 'Whether a handling property is one of the four flag fields.',
    parameters: [property],
    returns: 'boolean',
  },
  convertFlagsPropertyToFlagNames: {
    summary:
      "A list of the names of the bits that a flag field's value sets. A bit without a name is " +
      'listed as `(0x1 << 7)`.',
    parameters: [{ name: 'hex', type: 'string' }, property],
    returns: 'any',
  },
} as const satisfies Declarations;
