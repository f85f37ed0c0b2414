import type { Json, JsonObject } from '../content/json';
import { combineFlags } from './flags';
import { propertySearch } from './keywords';
import { SUMMARY_PROPERTIES } from './properties';
import { type Handling, sectionsOf } from './schema';

/** Sub-handling included. A repeated flag field is ORed; of any other property, the first counts. */
export function allProperties(handling: Pick<Handling, 'properties' | 'subHandling'>): JsonObject {
  const sections = [handling.properties, ...sectionsOf(handling).map(([, values]) => values)];
  const all = new Map<string, Json>();
  for (const [name, value] of sections.flatMap((values) => Object.entries(values))) {
    if (value === undefined) continue;
    const earlier = all.get(name);
    all.set(name, combineFlags(name, earlier, value) ?? earlier ?? value);
  }
  return Object.fromEntries(all);
}

/** Vehicles by their handling name. Like the game, it ignores letter case. */
export class HandlingCatalogue {
  private readonly spellings = new Map<string, Map<string, Handling>>();

  /** Undefined removes it. */
  set(key: string, handling: Handling | undefined): void {
    const twins = this.spellings.get(key.toLowerCase()) ?? new Map<string, Handling>();
    if (handling) twins.set(key, handling);
    else twins.delete(key);
    if (twins.size > 0) this.spellings.set(key.toLowerCase(), twins);
    else this.spellings.delete(key.toLowerCase());
  }

  doesVehicleExist(vehicle: string): boolean {
    return this.find(vehicle) !== undefined;
  }

  getDlcNameForVehicle(vehicle: string): string | null {
    return this.find(vehicle)?.dlc || null;
  }

  getHandlingForVehicle(vehicle: string): JsonObject | null {
    return this.select(vehicle, () => true);
  }

  getSimpleHandlingForVehicle(vehicle: string): JsonObject | null {
    return this.select(vehicle, (name) => SUMMARY_PROPERTIES.includes(name));
  }

  /** An object with that one property. */
  getPropertyForVehicle(vehicle: string, property: string): JsonObject | null {
    const found = this.select(vehicle, (name) => name === property);
    return found && Object.hasOwn(found, property) ? found : null;
  }

  findPropertiesForVehicle(vehicle: string, search: string): JsonObject | null {
    return this.select(vehicle, propertySearch(search));
  }

  /** Of keys that differ only in case, the last in sorted order counts, as it does on clients. */
  private find(vehicle: string): Handling | undefined {
    const twins = this.spellings.get(vehicle.toLowerCase());
    return twins?.get([...twins.keys()].sort().at(-1) ?? '');
  }

  private select(vehicle: string, isWanted: (name: string) => boolean): JsonObject | null {
    const handling = this.find(vehicle);
    if (!handling) return null;
    const properties = Object.entries(allProperties(handling));
    return Object.fromEntries(properties.filter(([name]) => isWanted(name)));
  }
}
