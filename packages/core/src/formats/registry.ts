import { generationJson } from './generation/generation-json';
import { rarityJson } from './generation/rarity-json';
import { handlingMeta, openHandlingFile } from './handling/read-handling';
import { openJsonFile } from './json-data/open';
import { lootboxConfig } from './lootbox/lootbox-config';
import { openLuaFile, reportProse } from './lua-data/open';
import { oxItems } from './lua-items/ox-items';
import { oxWeapons } from './lua-items/ox-weapons';
import { qbItems } from './lua-items/qb-items';
import { itemSnippet } from './lua-items/snippets';
import { ownDocument } from './own/read';
import { sqlDump, sqlInProse } from './sql/import';
import { defineSyntax, type Syntax } from './syntax';
import { anyTable, evidentTable } from './tables/csv/import';
import { WORKBOOK_FORMAT } from './tables/xlsx/import';
import type { ImportFormat } from './types';

/** Tried in order, so a format comes before any that is less particular. */
export const SYNTAXES: readonly Syntax[] = [
  defineSyntax(openHandlingFile, [handlingMeta]),
  sqlDump,
  evidentTable,
  defineSyntax(openJsonFile, [ownDocument, rarityJson, generationJson]),
  defineSyntax(openLuaFile, [lootboxConfig, itemSnippet, oxWeapons, qbItems, oxItems], reportProse),
  sqlInProse,
  anyTable,
];

export const ACCEPTED_FORMATS: readonly ImportFormat[] = [
  ...SYNTAXES.flatMap(({ formats }) => formats),
  WORKBOOK_FORMAT,
];
