import type { LuaFile } from '../lua-data/follow';
import { holdsNpcs, readNpcs } from '../npcs/npcs';
import type { ImportReport } from '../report';
import type { Format } from '../syntax';
import { holdsZones, readZones } from '../zones/zones';

/** One script can make both, and whichever it is detected by, neither may be missed. */
function read(file: LuaFile, report: ImportReport): void {
  readNpcs(file, report);
  readZones(file, report);
}

export const npcScript: Format<LuaFile> = {
  id: 'npcs',
  label: 'questgiver NPCs',
  detect: holdsNpcs,
  read,
};

export const zoneScript: Format<LuaFile> = {
  id: 'zones',
  label: 'PolyZone and ox_lib zones',
  detect: holdsZones,
  read,
};
