import type { DocumentRef } from '../content/document';
import type { Kind } from '../content/kind';
import { liveEventKind } from '../events/event';
import { formKind } from '../forms/kind';
import { gangLocationTypeKind, gangRanksKind } from '../gangs';
import { handlingKind } from '../handling/kind';
import { slotLayoutKind } from '../inventory/layouts';
import { inventorySizeKind } from '../inventory/sizes';
import { itemKind } from '../items/kind';
import { loadingScreenKind } from '../loading-screen/kind';
import { lootTableKind } from '../loot/kind';
import { menuKind, radialKind } from '../menus/kinds';
import { recipeKind, shopKind } from '../shops';
import { themeKind } from '../theme/kind';
import { voiceKind } from '../voice/kind';
import { npcKind } from '../world/npc';
import { pointKind } from '../world/point';
import { pointTypeKind } from '../world/point-type';
import { targetKind } from '../world/target';
import { traitKind } from '../world/traits';
import { zoneKind } from '../world/zone';

export * from './derived';

export const KINDS: readonly Kind[] = [
  itemKind,
  lootTableKind,
  shopKind,
  recipeKind,
  npcKind,
  traitKind,
  zoneKind,
  targetKind,
  pointKind,
  pointTypeKind,
  gangRanksKind,
  gangLocationTypeKind,
  inventorySizeKind,
  slotLayoutKind,
  handlingKind,
  menuKind,
  radialKind,
  formKind,
  voiceKind,
  loadingScreenKind,
  themeKind,
  liveEventKind,
];

export function findKind(name: string): Kind | undefined {
  return KINDS.find((kind) => kind.name === name);
}

/** How messages name a document: `Loot table "bin"`. */
export function describeDocument({ kind, key }: DocumentRef): string {
  return `${findKind(kind)?.singular ?? kind} "${key}"`;
}
