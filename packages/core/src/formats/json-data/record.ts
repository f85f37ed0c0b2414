import type { MemberNode, ValueNode } from '@humanwhocodes/momoa';
import * as z from 'zod';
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

export const numeric = (schema: z.ZodNumber) =>
  z.preprocess(
    (value) => (typeof value === 'string' && NUMBER_AS_TEXT.test(value) ? Number(value) : value),
    schema,
  );

/** Reads one object of a file. Its problems are reported under `subject`, each with its line. */
export class RecordReader {
  constructor(
    private readonly node: ValueNode,
    private readonly subject: string,
    private readonly report: ImportReport,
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

  /** Goes no deeper than a schema can: records within records, and lists of single values. */
  private plain(node: ValueNode, schema: unknown): Json {
    const inner = schema instanceof z.ZodOptional ? schema.unwrap() : schema;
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

const scalarOf = (node: ValueNode): Json => ('value' in node ? node.value : null);
