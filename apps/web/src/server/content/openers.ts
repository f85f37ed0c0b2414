import { formKind } from '@hotdrop/core/forms';
import { menuKind, radialKind } from '@hotdrop/core/menus';
import type { Queries } from '@hotdrop/db';
import { requireKind, workingData } from './rows';

const KINDS_WITH_OPENERS = [menuKind.name, radialKind.name, formKind.name];

/** The commands and keys that would be taken if every draft were published. */
export async function listOpeners({ documents }: Queries) {
  const rows = await documents.allOfKinds(KINDS_WITH_OPENERS);
  return rows.flatMap((row) => {
    const { command, hotkey } = workingData(row) ?? {};
    if (!command && !hotkey) return [];
    const { kind, key, title } = row;
    return [{ kind, key, label: title, singular: requireKind(kind).singular, command, hotkey }];
  });
}
