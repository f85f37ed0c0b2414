import type { MemberNode, ValueNode } from '@humanwhocodes/momoa';
import * as z from 'zod';
import { integer, list, number } from '../../content/fields';
import { type JsonObject, jsonEquals } from '../../content/json';
import { keySchema } from '../../content/key';
import { lootTableKind } from '../../loot/kind';
import { type LootTable, lootTableSchema, MAX_PICKS } from '../../loot/schema';
import { lineOf, memberOf, membersOf, nameOf, numeric, RecordReader } from '../json-data/record';
import { excerpt, type ImportReport } from '../report';
import type { Format } from '../syntax';
import type { Neighbours } from '../types';
import { groupNames, POOL } from './pool';

const MAX_WEIGHT = 1e9;
const cells = numeric(integer(1, 50)).optional();

const typeSchema = z.object(
  {
    Dimensions: z
      .object(
        { Width: cells, Height: cells, Weight: numeric(number(0, 1e9)).optional() },
        'Write it as { "Height": 2, "Width": 3, "Weight": 5000 }',
      )
      .optional(),
    Types: groupNames,
    AcceptableAmounts: list(numeric(integer(0, MAX_PICKS)), 100).optional(),
  },
  'Write it as { "Types": ["trash"], "AcceptableAmounts": [1, 2] }',
);

export const generationJson: Format<ValueNode> = {
  id: 'generation',
  label: 'loot generation.json',
  detect: (root) =>
    membersOf(root).some(
      ({ value }) =>
        memberOf(value, 'AcceptableAmounts') || memberOf(value, 'Types')?.type === 'Array',
    ),
  read(root, report) {
    for (const member of membersOf(root)) importType(member, report);
  },
};

function importType(member: MemberNode, report: ImportReport): void {
  const key = nameOf(member);
  const reader = new RecordReader(member.value, `Type "${excerpt(key)}"`, report);
  const keyProblem =
    key === POOL.key
      ? 'The table of all items has this one'
      : keySchema.safeParse(key).error?.issues[0]?.message;
  if (keyProblem) {
    reader.error(`Its key is not valid. ${keyProblem}.`);
    return;
  }
  const table = tableOf(key, reader);
  if (!table) return;
  report.add({
    ...{ kind: lootTableKind.name, key, data: table, line: lineOf(member) },
    fields: ['entries', 'pickCounts', 'container'],
    lineAt: () => reader.lineAt('Types'),
    dataAmong: (neighbours) => withPoolWeight(key, table, neighbours),
  });
}

function tableOf(key: string, reader: RecordReader): LootTable | undefined {
  const type = reader.read(typeSchema);
  if (!type) return undefined;
  const { Dimensions: size, Types: groups = [], AcceptableAmounts: amounts = [] } = type;
  const isNeverFilled = amounts.length > 0 && amounts.every((amount) => amount === 0);
  if (groups.length === 0) reader.warn('It has no Types, so it drops nothing.', 'Types');
  if (isNeverFilled) reader.warn('All amounts are 0, so it drops nothing.', 'AcceptableAmounts');
  if (amounts.length === 0)
    reader.warn('It has no AcceptableAmounts, so it keeps its picks, at first 1.');

  for (const name of ['Width', 'Height', 'Weight'] as const) {
    if (!size || size[name] !== undefined) continue;
    reader.warn(`Its Dimensions have no ${name}, so the default is used.`, 'Dimensions');
  }

  const drops = groups.length > 0 && !isNeverFilled;
  const table = lootTableSchema.parse({
    label: key,
    entries: [drops ? { type: 'table', table: POOL.key, onlyGroups: groups } : { type: 'nothing' }],
    pickCounts: amounts.some((amount) => amount > 0) ? amounts : undefined,
    container: size && { width: size.Width, height: size.Height, maxWeight: size.Weight },
  });
  return JSON.parse(JSON.stringify(table));
}

// Every type asks for the same pool, which can be long.
const parsedTables = new WeakMap<JsonObject, LootTable | undefined>();

function entriesOf(data: JsonObject | null | undefined): LootTable['entries'] | undefined {
  if (!data) return undefined;
  if (!parsedTables.has(data)) parsedTables.set(data, lootTableSchema.safeParse(data).data);
  return parsedTables.get(data)?.entries;
}

/**
 * An entry that weighs as much as its whole pool leaves each item its own weight, and so its
 * rarity. The odds are the same at any weight, so this file alone never changes a stored one.
 */
function withPoolWeight(key: string, table: LootTable, { imported, stored }: Neighbours) {
  const [entry] = table.entries;
  if (entry?.type !== 'table') return table;
  const earlier = entriesOf(stored({ kind: lootTableKind.name, key }))?.find(
    (each) => each.type === 'table' && jsonEquals({ ...each, weight: entry.weight }, entry),
  );
  const pool = entriesOf(imported(POOL) ?? (earlier ? undefined : stored(POOL))) ?? [];
  const total = pool
    .filter(({ groups }) => groups?.some((group) => entry.onlyGroups?.includes(group)))
    .reduce((sum, { weight }) => sum + weight, 0);
  const weight = Math.min(total, MAX_WEIGHT) || earlier?.weight || entry.weight;
  return { ...table, entries: [{ ...entry, weight }] };
}
