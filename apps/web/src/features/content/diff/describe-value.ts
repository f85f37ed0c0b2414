import { actionSchema, conditionSchema } from '@hotdrop/core/actions';
import { isJsonObject, type Json, type JsonObject, jsonEquals } from '@hotdrop/core/content';
import type * as z from 'zod';
import { isDetail, summariseAction, summariseCondition } from '../../actions/summaries';
import { describeField, schemaAt } from '../../forms/describe-field';

type Schema = z.core.$ZodType | undefined;

const NESTED_LISTS = ['submenu', 'entries'];

export function isBlank(value: Json | undefined): boolean {
  return value === undefined || value === '' || (Array.isArray(value) && value.length === 0);
}

function fieldTexts(schema: Schema, object: JsonObject, isShown: (name: string) => boolean) {
  const fields = Object.entries(object).filter(([name, child]) => !isBlank(child) && isShown(name));
  return fields.map(([name, child]) => {
    const title = describeField(schema, [name], object).title ?? name;
    const text = inline(schemaAt(schema, [name], object), child);
    const isNested = isJsonObject(child) || (Array.isArray(child) && child.some(isJsonObject));
    return isNested ? `${title} (${text})` : `${title}: ${text}`;
  });
}

function isDefault(schema: Schema, object: JsonObject, name: string): boolean {
  return jsonEquals(object[name], describeField(schema, [name], object).fallback as Json);
}

/** A condition or action reads as in the editor, followed by whatever that line leaves out. */
function summaryOf(schema: Schema, entry: JsonObject): string | undefined {
  if (schema !== actionSchema && schema !== conditionSchema) return undefined;
  const summary = schema === actionSchema ? summariseAction(entry) : summariseCondition(entry);
  const isShown = (name: string) => isDetail(entry, name) && !isDefault(schema, entry, name);
  return [summary, ...fieldTexts(schema, entry, isShown)].join(' · ');
}

function inline(schema: Schema, value: Json | undefined): string {
  if (typeof value === 'boolean') return value ? 'Yes' : 'No';
  if (Array.isArray(value)) {
    const texts = value.map((entry) => inline(schemaAt(schema, ['0']), entry));
    return texts.join(value.some(isJsonObject) ? '; ' : ', ');
  }
  if (!isJsonObject(value)) return String(value);
  if (typeof value.$lua === 'string') return value.$lua;
  return summaryOf(schema, value) ?? (fieldTexts(schema, value, () => true).join(' · ') || '{ }');
}

/** A target option or a menu's entry takes a line for itself and one for each under it, so that edits stand out. */
function entryLines(list: Schema, entries: Json[], folder = ''): string[] {
  const schema = schemaAt(list, ['0']);
  const nested = NESTED_LISTS.find((name) => schemaAt(schema, [name])) ?? '';
  const submenu = schemaAt(schema, [nested]);
  return entries.flatMap((entry) => {
    if (!submenu || !isJsonObject(entry)) return [inline(schema, entry)];
    const title = `${folder}${entry.label ?? ''}`;
    const isShown = (name: string) =>
      name !== 'label' && name !== nested && !isDefault(schema, entry, name);
    const under = Array.isArray(entry[nested]) ? entry[nested] : [];
    return [
      [title, ...fieldTexts(schema, entry, isShown)].join(' · '),
      ...entryLines(submenu, under, `${title} › `),
    ];
  });
}

/** A value as staff read it: a line for each entry of a list of objects, or else one line. */
export function describeValue(
  root: z.ZodType | undefined,
  path: string[],
  value: Json | undefined,
  data?: JsonObject,
): string[] {
  if (isBlank(value)) return [];
  const schema = schemaAt(root, path, data);
  const isList = Array.isArray(value) && value.some(isJsonObject);
  return isList ? entryLines(schema, value) : [inline(schema, value)];
}
