import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { lootOdds, lootTableSchema, rarityChances } from '../loot';
import { readImport } from './index';

type CorpusFile = {
  file: string;
  kind: string;
  dialect: string;
  entries: number;
  definitions: number;
  weightSum: number;
  nonStackable: number;
  duplicateKeys: Record<string, number>;
  spots: Array<{ name: string; label: string; weight: number; stackable: boolean }>;
  boxes: Record<string, { weightSum: number }>;
};

// Real servers' files belong to their authors, so they are kept outside the repository.
const folder = process.env.HOTDROP_CORPUS ?? '';
const manifest: CorpusFile[] = folder
  ? JSON.parse(readFileSync(join(folder, 'manifest.json'), 'utf8'))
  : [];
const files = manifest.filter(({ kind }) => ['ox-items', 'qb-items', 'snippets'].includes(kind));

describe('real item files', () => {
  it('are listed in the manifest', ({ skip }) => {
    skip(!folder, 'HOTDROP_CORPUS does not name a folder of real files');
    expect(files.length).toBeGreaterThan(0);
  });

  it.each(files)('reads $file as Lua does', (expected) => {
    const bytes = readFileSync(join(folder, expected.file));
    const { format, documents, skipped, warnings, errors } = readImport({ name: 'file', bytes });
    const items = documents.map(({ data }) => data);

    expect(errors).toEqual([]);
    expect(skipped.filter(({ message }) => !message.includes('not an entry'))).toEqual([]);
    expect(format?.id === 'item-snippet').toBe(expected.kind === 'snippets');
    const dialects = new Set(items.map(({ source }) => source.format.slice(0, 2)));
    expect([...dialects]).toEqual([expected.dialect]);
    expect(items).toHaveLength(expected.entries);
    expect(items.reduce((sum, { weight }) => sum + Number(weight), 0)).toBe(expected.weightSum);
    expect(items.filter(({ stack }) => !stack)).toHaveLength(expected.nonStackable);

    const duplicates = warnings.flatMap(
      ({ message }) => /^"(.+)" is defined/.exec(message)?.[1] ?? [],
    );
    expect(duplicates).toHaveLength(expected.definitions - expected.entries);
    expect(new Set(duplicates)).toEqual(new Set(Object.keys(expected.duplicateKeys)));

    for (const { name, label, weight, stackable } of expected.spots) {
      const item = documents.find(({ key }) => key === name);
      expect(item?.data).toMatchObject({ label, weight, stack: stackable });
    }
  });
});

describe('real lootbox configs', () => {
  const configs = manifest.filter(({ kind }) => kind === 'lootbox');

  it('are listed in the manifest', ({ skip }) => {
    skip(!folder, 'HOTDROP_CORPUS does not name a folder of real files');
    expect(configs.length).toBeGreaterThan(0);
  });

  it.each(configs)('reads $file as Lua does', (expected) => {
    const bytes = readFileSync(join(folder, expected.file));
    const { documents, skipped, warnings, errors } = readImport({ name: 'file', bytes });
    const tables = new Map(documents.map(({ key, data }) => [key, lootTableSchema.parse(data)]));

    expect([...errors, ...warnings, ...skipped]).toEqual([]);
    expect(documents).toHaveLength(expected.entries);
    for (const [key, box] of Object.entries(expected.boxes)) {
      const entries = tables.get(key).entries;
      expect({
        rewards: entries.length,
        weightSum: entries.reduce((sum, { weight }) => sum + weight, 0),
        distinctNames: new Set(entries.map(({ item, type }) => item ?? type)).size,
        rewardsWithBonusItems: entries.filter(({ bonus, bonusCash }) => bonus || bonusCash).length,
      }).toEqual({ ...box, weightSum: expect.closeTo(box.weightSum, 9) });
    }
    expect(rarityChances(lootOdds('gun_case', (key) => tables.get(key)))).toEqual(
      [80, 16, 3.1, 0.64, 0.26].map((percent) => expect.closeTo(percent / 100, 9)),
    );
  });
});
