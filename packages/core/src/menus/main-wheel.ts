import { type VisibleCondition, visibleConditions } from '../actions/checking';
import type { Interaction } from '../actions/interaction';
import { revisionOf } from '../content/revision';
import { chooseEntry, conditionsAt } from './choosing';
import type { StaffEntry } from './entries';
import type { StaffRadial } from './kinds';
import type { Opener } from './openers';
import { identified } from './showing';

export type WheelEntryView = {
  id: string;
  label: string;
  icon?: string;
  keepOpen?: true;
  conditions?: VisibleCondition[];
  entries?: WheelEntryView[];
};

/** What a client needs to put a radial menu's entries into its main wheel. */
export type MainWheelView = {
  revision: number;
  conditions: VisibleCondition[];
  entries: WheelEntryView[];
};

export type RadialView = Opener & { mainWheel?: MainWheelView };

export function mainWheelRevision({ conditions, entries }: StaffRadial): number {
  return revisionOf({ conditions, entries });
}

function entryViews(entries: StaffEntry[]): WheelEntryView[] {
  return identified(entries).map(([id, entry]) => {
    const conditions = visibleConditions(entry.conditions);
    return {
      id,
      label: entry.label,
      icon: entry.icon,
      keepOpen: entry.keepOpen || undefined,
      conditions: conditions.length > 0 ? conditions : undefined,
      entries: entry.entries.length > 0 ? entryViews(entry.entries) : undefined,
    };
  });
}

export function mainWheelView(radial: StaffRadial): MainWheelView {
  return {
    revision: mainWheelRevision(radial),
    conditions: visibleConditions(radial.conditions),
    entries: entryViews(radial.entries),
  };
}

/** What the entry at these indexes comes to, under the conditions of its menu too. */
export function chooseInMainWheel(
  radial: StaffRadial,
  indexes: number[],
  owner: string,
): (Interaction & { path: string[] }) | undefined {
  if (!radial.inMainWheel) return undefined;
  const path: string[] = [];
  let level = radial.entries;
  for (const index of indexes) {
    const [id, entry] = identified(level)[index] ?? [];
    if (id === undefined || !entry) return undefined;
    path.push(id);
    level = entry.entries;
  }
  const chosen = chooseEntry(radial.entries, { path }, owner);
  if (!chosen) return undefined;
  const conditions = [...conditionsAt(owner, [], radial.conditions), ...chosen.conditions];
  return { conditions, actions: chosen.actions, path };
}
