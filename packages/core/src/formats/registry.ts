import { npcScript, zoneScript } from './definitions/world-script';
import { generationJson } from './generation/generation-json';
import { rarityJson } from './generation/rarity-json';
import { handlingMeta, openHandlingFile } from './handling/read-handling';
import { openJsonFile } from './json-data/open';
import { itemsJson } from './json-definitions/items';
import { layoutsJson } from './json-definitions/layouts';
import { sizesJson } from './json-definitions/sizes';
import { lootboxConfig } from './lootbox/lootbox-config';
import { openLuaFile, reportProse } from './lua-data/open';
import { oxItems } from './lua-items/ox-items';
import { oxWeapons } from './lua-items/ox-weapons';
import { qbItems } from './lua-items/qb-items';
import { itemSnippet } from './lua-items/snippets';
import { ownDocument } from './own/read';
import { oxCrafting } from './ox-world/crafting';
import { oxShops } from './ox-world/shops';
import { oxStashes } from './ox-world/stashes';
import { sqlDump, sqlInProse } from './sql/import';
import { defineSyntax, type Syntax } from './syntax';
import { anyTable, evidentTable } from './tables/csv/import';
import { WORKBOOK_FORMAT } from './tables/xlsx/import';
import type { ImportFormat } from './types';
import { creatorLog, openCreatorLog } from './zones/creator-log';

/** Tried in order, so a format comes before any that is less particular. */
export const SYNTAXES: readonly Syntax[] = [
  defineSyntax(openHandlingFile, [handlingMeta]),
  sqlDump,
  evidentTable,
  defineSyntax(openJsonFile, [
    ownDocument,
    rarityJson,
    generationJson,
    itemsJson,
    layoutsJson,
    sizesJson,
  ]),
  defineSyntax(openCreatorLog, [creatorLog]),
  defineSyntax(
    openLuaFile,
    [
      lootboxConfig,
      oxShops,
      oxCrafting,
      oxStashes,
      itemSnippet,
      oxWeapons,
      qbItems,
      oxItems,
      npcScript,
      zoneScript,
    ],
    reportProse,
  ),
  sqlInProse,
  anyTable,
];

export const ACCEPTED_FORMATS: readonly ImportFormat[] = [
  ...SYNTAXES.flatMap(({ formats }) => formats),
  WORKBOOK_FORMAT,
];
