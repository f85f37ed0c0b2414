import type { ValueNode } from '@humanwhocodes/momoa';
import * as z from 'zod';
import type { Json } from '../../content/json';
import { keySchema } from '../../content/key';
import { parseDocument } from '../../content/validate';
import { describeDocument, findKind } from '../../kinds';
import { lineOf, memberOf, nameOf } from '../json-data/record';
import { excerpt, ImportFailure } from '../report';
import type { Format } from '../syntax';
import { OWN_FORMAT, OWN_FORMAT_VERSION } from './format';

const MAX_DEPTH = 100;

const fileSchema = z.strictObject({
  hotdrop: z.literal(OWN_FORMAT_VERSION),
  kind: z.string('Name a kind'),
  key: keySchema,
  data: z.looseObject({}, 'Write it as an object'),
});

function jsonOf(node: ValueNode, depth = 0): Json {
  if (depth > MAX_DEPTH) throw new ImportFailure('The JSON is nested too deeply.', lineOf(node));
  if (node.type === 'Array') return node.elements.map(({ value }) => jsonOf(value, depth + 1));
  if (node.type !== 'Object') return 'value' in node ? node.value : null;
  const fields = new Map<string, Json>();
  for (const member of node.members) {
    // As a careless merge leaves it.
    if (fields.has(nameOf(member))) {
      throw new ImportFailure(`"${excerpt(nameOf(member))}" is there twice.`, lineOf(member));
    }
    fields.set(nameOf(member), jsonOf(member.value, depth + 1));
  }
  return Object.fromEntries(fields);
}

function lineAt(root: ValueNode, path: string): number {
  const childOf = (node: ValueNode, name: string) =>
    node.type === 'Array' ? node.elements[Number(name)]?.value : memberOf(node, name);
  return lineOf(path.split('.').reduce((node, name) => childOf(node, name) ?? node, root));
}

function versionOf(root: ValueNode): number | undefined {
  const version = memberOf(root, 'hotdrop');
  return version?.type === 'Number' ? version.value : undefined;
}

export const ownDocument: Format<ValueNode> = {
  ...OWN_FORMAT,
  detect: (root) => versionOf(root) !== undefined,
  read(root, report) {
    if ((versionOf(root) ?? 0) > OWN_FORMAT_VERSION) {
      throw new ImportFailure('A newer Hotdrop wrote this file. Update this one first.');
    }
    const file = fileSchema.safeParse(jsonOf(root));
    for (const { path, message } of file.error?.issues ?? []) {
      report.error(`${path.join('.') || 'The file'}: ${message}.`, lineAt(root, path.join('.')));
    }
    if (!file.success) return;

    const kind = findKind(file.data.kind);
    if (!kind) {
      const message = `This Hotdrop has no kind "${excerpt(file.data.kind)}". Is it up to date?`;
      throw new ImportFailure(message, lineAt(root, 'kind'));
    }
    const ref = { kind: kind.name, key: file.data.key };
    const parsed = parseDocument(kind, file.data.data);
    if (parsed.ok) {
      const line = lineAt(root, 'key');
      report.add({ ...ref, data: parsed.data, line, fields: 'all' });
      return;
    }
    for (const { path, message } of parsed.problems) {
      const subject = `${describeDocument(ref)}: ${excerpt(path) || 'it'}`;
      report.error(`${subject} is not valid. ${message}.`, lineAt(root, `data.${path}`));
    }
  },
};
