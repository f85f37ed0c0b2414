import {
  convertFlagsPropertyToFlagNames,
  getCategoryOfProperty,
  getKeywords,
  HandlingCatalogue,
  handlingKind,
  isPropertyConvertableToFlagNames,
} from '@hotdrop/core/handling';
import type { Agent } from '../agent';
import { type Implementations, refuse } from '../api/exports';

export function handlingExports({ content }: Agent) {
  const catalogue = new HandlingCatalogue();
  content.applyWith(handlingKind, (key, document) => catalogue.set(key, document?.data));

  /** Throws otherwise, which an export's caller gets as a refusal. */
  function known(vehicle: string): string {
    if (catalogue.doesVehicleExist(vehicle)) return vehicle;
    throw new Error(`No handling is published for "${vehicle}"`);
  }

  return {
    doesVehicleExist: (_caller, vehicle) => catalogue.doesVehicleExist(vehicle),
    getDlcNameForVehicle: (_caller, vehicle) => catalogue.getDlcNameForVehicle(known(vehicle)),
    getHandlingForVehicle: (_caller, vehicle) => catalogue.getHandlingForVehicle(known(vehicle)),
    getSimpleHandlingForVehicle: (_caller, vehicle) =>
      catalogue.getSimpleHandlingForVehicle(known(vehicle)),
    getPropertyForVehicle: (_caller, vehicle, property) =>
      catalogue.getPropertyForVehicle(known(vehicle), property),
    findPropertiesForVehicle: (_caller, vehicle, search) =>
      catalogue.findPropertiesForVehicle(known(vehicle), search),
    getCategoryOfProperty: (_caller, property) => getCategoryOfProperty(property),
    getHandlingKeywords: getKeywords,
    isPropertyConvertableToFlagNames: (_caller, property) =>
      isPropertyConvertableToFlagNames(property),
    convertFlagsPropertyToFlagNames: (_caller, hex, property) =>
      convertFlagsPropertyToFlagNames(hex, property) ??
      refuse(`"${hex}" is not hex, or ${property} is not a flag field`),
  } satisfies Partial<Implementations>;
}
