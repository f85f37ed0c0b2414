import type { JsonObject } from '../../content/json';
import { keySchema } from '../../content/key';
import { parseDocument } from '../../content/validate';
import { itemKind } from '../../items/kind';
import { excerpt } from '../report';
import type { ImportedDocument } from '../types';

/** A row of a table or of SQL: the values that it gives, and the fields that it speaks for. */
export type ItemRow = { key: string; line: number; values: JsonObject; fields: readonly string[] };

export function aboutItem(key: string, message: string): string {
  return `Item "${excerpt(key)}": ${message}`;
}

/** The row's item, or null after saying what is wrong with it. */
export function itemOfRow(
  { key, line, values, fields }: ItemRow,
  refuse: (message: string) => void,
): ImportedDocument | null {
  const keyProblem = keySchema.safeParse(key).error?.issues[0];
  if (keyProblem) {
    refuse(aboutItem(key, `its key is not valid. ${keyProblem.message}.`));
    return null;
  }

  // As in ox_inventory and ESX, an item stacks without limit unless it says otherwise.
  const stacking = values.stack === false ? {} : { stack: true, maxStack: 0 };
  const parsed = parseDocument(itemKind, { label: key, ...stacking, ...values });
  if (parsed.ok) return { kind: itemKind.name, key, data: parsed.data, line, fields };
  for (const { path, message } of parsed.problems) {
    refuse(aboutItem(key, `${excerpt(path) || 'it'} is not valid. ${message}.`));
  }
  return null;
}
