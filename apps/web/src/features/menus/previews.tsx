import { identified, type StaffEntry, shownEntries, shownMenu } from '@hotdrop/core/menus';
import { type FieldValues, useWatch } from 'react-hook-form';
import { GamePreview } from '../game-preview/game-preview';
import { draftEntries, draftMenu } from './draft';
import type { Outline } from './tree/use-outline';

/** The ids that the game knows the entry at this position by. */
function idsAt(entries: StaffEntry[], [index, ...deeper]: number[]): string[] {
  const found = index === undefined ? undefined : identified(entries)[index];
  return found ? [found[0], ...idsAt(found[1].entries, deeper)] : [];
}

function Caption() {
  return (
    <p className="px-1 text-muted text-xs">
      As a player who meets every condition sees it. It follows the selected entry.
    </p>
  );
}

export function MenuPreview({ outline }: { outline: Outline }) {
  const menu = draftMenu(useWatch<FieldValues>());
  const cursor = idsAt(menu.entries, outline.selected?.position ?? []);
  return (
    <>
      <GamePreview layer="menu" view={{ menu: shownMenu(menu), cursor }} />
      <Caption />
    </>
  );
}

export function RadialPreview({ outline }: { outline: Outline }) {
  const entries = draftEntries(outline.entries);
  const cursor = idsAt(entries, outline.selected?.position ?? []);
  return (
    <>
      <GamePreview layer="radial" view={{ entries: shownEntries(entries), cursor }} />
      <Caption />
    </>
  );
}
