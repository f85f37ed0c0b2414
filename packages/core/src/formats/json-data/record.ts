import type { MemberNode, ValueNode } from '@humanwhocodes/momoa';
import * as z from 'zod';
import { MAX_JSON_DEPTH } from '../../content/free-form';
import type { Json, JsonObject } from '../../content/json';
import { excerpt, type ImportReport } from '../report';

// Records in files that a C# program reads: it ignores the case of names, and quotes round numbers.

const NUMBER_AS_TEXT = /^\s*-?\d+(\.\d+)?\s*$/;

export const lineOf = (node: ValueNode | MemberNode) => node.loc.start.line;

export const nameOf = ({ name }: MemberNode) => (name.type === 'String' ? name.value : name.name);

const isCalled = (member: MemberNode, name: string) =>
  nameOf(member).toLowerCase() === name.toLowerCase();

export function memberOf(node: ValueNode, name: string): ValueNode | undefined {
  if (node.type !== 'Object') return undefined;
  return node.members.findLast((member) => isCalled(member, name))?.value;
}

export const membersOf = (node: ValueNode | undefined) =>
  node?.type === 'Object' ? node.members : [];

export const elementsOf = (node: ValueNode | undefined) =>
  node?.type === 'Array' ? node.elements.map(({ value }) => value) : [];

const FLAG_AS_TEXT = /^(true|false)$/i;

export const truth = z.preprocess(
  (value) =>
    typeof value === 'string' && FLAG_AS_TEXT.test(value) ? value.toLowerCase() === 'true' : value,
  z.boolean('Write true or false'),
);

export const numeric = (schema: z.ZodNumber) =>
  z.preprocess(
    (value) => (typeof value === 'string' && NUMBER_AS_TEXT.test(value) ? Number(value) : value),
    schema,
  );

/** Reads one object of a file. Its problems are reported under `subject`, each with its line. */
export class RecordReader {
  constructor(
    readonly node: ValueNode,
    readonly subject: string,
    readonly report: ImportReport,
  ) {}

  /** Undefined if there were errors. */
  read<Schema extends z.ZodObject>(schema: Schema): z.output<Schema> | undefined {
    const parsed = schema.safeParse(this.plain(this.node, schema));
    for (const { path, message } of parsed.error?.issues ?? []) {
      const names = path.filter((part) => typeof part === 'string');
      this.error(names.length > 0 ? `${names.join('.')}: ${message}.` : `${message}.`, ...names);
    }
    return parsed.data;
  }

  lineAt(...path: string[]): number {
    return lineOf(path.reduce((node, name) => memberOf(node, name) ?? node, this.node));
  }

  warn(message: string, ...path: string[]): void {
    this.report.warn(`${this.subject}: ${message}`, this.lineAt(...path));
  }

  error(message: string, ...path: string[]): void {
    this.report.error(`${this.subject}: ${message}`, this.lineAt(...path));
  }

  /** Goes no deeper than the schema: records within records, lists of single values, free JSON. */
  private plain(node: ValueNode, schema: unknown): Json {
    const inner = schema instanceof z.ZodOptional ? schema.unwrap() : schema;
    if (inner instanceof z.ZodCustom) return jsonOf(node, 0);
    if (node.type === 'Array') return node.elements.map(({ value }) => scalarOf(value));
    if (node.type !== 'Object' || !(inner instanceof z.ZodObject)) return scalarOf(node);

    const record: JsonObject = {};
    for (const member of node.members) {
      const note = (text: string) =>
        this.report.warn(`${this.subject}: "${excerpt(nameOf(member))}" ${text}`, lineOf(member));
      const name = Object.keys(inner.shape).find((each) => isCalled(member, each));
      if (name === undefined) {
        note('is not a known field, so it is left out.');
        continue;
      }
      if (name in record) note('is there twice. The last one is used.');
      const { value } = member;
      record[name] = value.type === 'Null' ? undefined : this.plain(value, inner.shape[name]);
    }
    return record;
  }
}

/** Stops just beyond the depth that a document may have, so that the schema refuses it. */
function jsonOf(node: ValueNode, depth: number): Json {
  if (depth > MAX_JSON_DEPTH) return null;
  if (node.type === 'Array') return elementsOf(node).map((each) => jsonOf(each, depth + 1));
  if (node.type !== 'Object') return scalarOf(node);
  return Object.fromEntries(
    node.members.map((each) => [nameOf(each), jsonOf(each.value, depth + 1)]),
  );
}

const scalarOf = (node: ValueNode): Json => ('value' in node ? node.value : null);
