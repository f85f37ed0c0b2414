import { documentId, jsonEquals, type Kind, revisionOf } from '@hotdrop/core/content';
import {
  chooseEntry,
  conditionsAt,
  type EntryLock,
  menuKind,
  radialKind,
  type StaffMenu,
  type StaffRadial,
  shownEntries,
  shownMenu,
} from '@hotdrop/core/menus';
import type { ScreenView } from '@hotdrop/core/screens';
import type { Screen } from './screen';
import { runChoice, type StaffScreenContext, testConditions } from './staff-made';

function entriesScreen<Data extends StaffMenu | StaffRadial>(
  context: StaffScreenContext,
  kind: Kind<Data>,
  key: string,
  viewOf: (data: Data, lockOf: EntryLock) => ScreenView | undefined,
): Screen {
  const document = { kind: kind.name, key };
  const owner = documentId(document);
  const current = () => context.agent.content.get(kind, key)?.data;

  const lockOf: EntryLock = (conditions, path) => {
    const met = testConditions(context, document, conditions, path);
    return met.ok ? undefined : met.message;
  };

  return {
    revision: () => revisionOf(current()?.entries),

    view() {
      const data = current();
      return data && viewOf(data, lockOf);
    },

    handle(request) {
      if (request.type !== 'choose') return undefined;
      const { path } = request;
      const value = request.value ?? undefined;
      function choose() {
        const data = current();
        const entry = data && chooseEntry(data.entries, { path, value }, owner);
        if (!data || !entry) return undefined;
        const conditions = [...conditionsAt(owner, [], data.conditions), ...entry.conditions];
        return { ...entry, conditions };
      }
      const chosen = choose();
      const isCurrent = () => jsonEquals(choose(), chosen);
      return chosen && runChoice(context, { ...chosen, document, path, isCurrent });
    },
  };
}

export function menuScreen(context: StaffScreenContext, key: string): Screen {
  return entriesScreen(context, menuKind, key, (data, lockOf) => {
    const menu = shownMenu(data, lockOf);
    return menu.entries.length > 0 ? { type: 'menu', key, menu } : undefined;
  });
}

export function radialScreen(context: StaffScreenContext, key: string): Screen {
  return entriesScreen(context, radialKind, key, (data, lockOf) => {
    const entries = shownEntries(data.entries, lockOf);
    return entries.length > 0 ? { type: 'radial', key, entries } : undefined;
  });
}
