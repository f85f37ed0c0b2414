import { customItems } from './custom-items';
import type { StarterDocument } from './document';
import { events } from './events';
import { gangs } from './gangs';
import { gear } from './gear';
import { goods } from './goods';
import { lootTables } from './loot-tables';
import { npcs, traits } from './npcs';
import { outfit } from './outfit';
import { points } from './points';
import { screens } from './screens';
import { recipes, shops } from './shops';
import { supplies } from './supplies';
import { targets } from './targets';
import { voiceActions } from './voice';
import { zones } from './zones';

export type { StarterDocument } from './document';
export { starterKits } from './kits';

export const starterDocuments: StarterDocument[] = [
  ...supplies,
  ...gear,
  ...outfit,
  ...goods,
  ...customItems,
  ...lootTables,
  ...shops,
  ...recipes,
  ...traits,
  ...npcs,
  ...zones,
  ...points,
  ...targets,
  ...screens,
  ...voiceActions,
  ...gangs,
  ...events,
];
