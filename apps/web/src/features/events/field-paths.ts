import { findKind } from '@hotdrop/core/kinds';
import * as z from 'zod';
import { describeField, innermost } from '../forms/describe-field';

/** A field that an event can change. `path` has a `*` for each entry of a list. */
export type FieldPath = {
  path: string;
  type: 'number' | 'text' | 'flag' | 'choice';
  choices?: string[];
};

const MOST_NESTED = 5;

function pathsIn(outer: z.core.$ZodType, path: string[]): FieldPath[] {
  const schema = innermost(outer);
  const leaf = (type: FieldPath['type'], choices?: string[]) => [
    { path: path.join('.'), type, choices },
  ];
  if (schema instanceof z.ZodNumber) return leaf('number');
  if (schema instanceof z.ZodString) return leaf('text');
  if (schema instanceof z.ZodBoolean) return leaf('flag');
  if (schema instanceof z.ZodEnum) return leaf('choice', schema.options.map(String));
  if (schema instanceof z.ZodPipe) return pathsIn(schema.in, path);
  if (schema instanceof z.ZodUnion) return schema.options.flatMap((each) => pathsIn(each, path));
  if (path.length >= MOST_NESTED) return [];
  if (schema instanceof z.ZodArray) return pathsIn(schema.element, [...path, '*']);
  if (!(schema instanceof z.ZodObject)) return [];
  return Object.entries(schema.shape).flatMap(([name, field]) => pathsIn(field, [...path, name]));
}

const known = new Map<string, FieldPath[]>();

/** The least nested come first. */
export function fieldPathsOf(kind: string): FieldPath[] {
  const schema = findKind(kind)?.schema;
  if (schema && !known.has(kind)) {
    const distinct = new Map(pathsIn(schema, []).map((each) => [each.path, each]));
    const depthOf = ({ path }: FieldPath) => path.split('.').length;
    known.set(
      kind,
      [...distinct.values()].sort((a, b) => depthOf(a) - depthOf(b)),
    );
  }
  return known.get(kind) ?? [];
}

/** Also for a path that names one entry of a list. */
export function findFieldPath(kind: string, path: string): FieldPath | undefined {
  const general = path.replace(/(?<=\.)\d+(?=\.|$)/g, '*');
  return fieldPathsOf(kind).find((each) => each.path === general);
}

/** "Entries › Most". */
export function fieldLabel(kind: string, path: string): string {
  const names = path.split('.');
  const titles = names.flatMap((name, index) => {
    if (name === '*') return [];
    if (/^\d+$/.test(name)) return `No. ${Number(name) + 1}`;
    return describeField(findKind(kind)?.schema, names.slice(0, index + 1)).title ?? name;
  });
  return titles.join(' › ');
}
