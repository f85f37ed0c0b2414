import { documentId, parseDocument } from '@hotdrop/core/content';
import {
  BUILT_IN_LAYOUTS,
  BUILT_IN_SIZES,
  createInventory,
  exchangeItems,
  transact,
} from '@hotdrop/core/inventory';
import { itemSchema } from '@hotdrop/core/items';
import { findKind } from '@hotdrop/core/kinds';
import sharp from 'sharp';
import { describe, expect, it } from 'vitest';
import { existsIn } from '../../content/prospect';
import { starterDocuments, starterKits } from './index';

const byId = new Map(starterDocuments.map((each) => [documentId(each), each.data]));
const find = (ref) => byId.get(documentId(ref));
const items = starterDocuments.filter(({ kind }) => kind === 'item');

describe('starter content', () => {
  it('uses each key once', () => {
    expect(byId.size).toBe(starterDocuments.length);
  });

  it.each(starterDocuments)('has a valid $kind $key that runs no code', ({ kind: name, data }) => {
    const kind = findKind(name);
    if (!kind) throw new Error(`No kind is called ${name}`);
    expect(parseDocument(kind, data)).toEqual({ ok: true, data });
    expect(kind.codeFields?.(data) ?? {}).toEqual({});
    const references = kind.references?.(data) ?? [];
    expect(references.filter((reference) => !existsIn(find, reference))).toEqual([]);
  });

  it.each(items)('draws $key in its own proportions, clear of the edges', async (item) => {
    const { size } = itemSchema.parse(item.data);
    const image = sharp(Buffer.from(item.icon ?? '')).extractChannel('alpha');
    const { data: alpha, info } = await image.raw().toBuffer({ resolveWithObject: true });
    const onEdge = alpha.filter((_, at) => {
      const [x, y] = [at % info.width, Math.floor(at / info.width)];
      return x === 0 || y === 0 || x === info.width - 1 || y === info.height - 1;
    });

    expect(info.width / info.height).toBe(size.width / size.height);
    expect(Math.max(...onEdge)).toBe(0);
    expect(alpha.filter((value) => value === 255).length / alpha.length).toBeGreaterThan(0.2);
  });

  it.each(starterKits.map((kit) => ({ kit })))("fits kit %# in a player's pockets", ({ kit }) => {
    let stacks = 0;
    const context = {
      read: () => undefined,
      size: (key) => BUILT_IN_SIZES.get(key),
      layout: (key) => BUILT_IN_LAYOUTS.get(key),
      now: () => 0,
      lookup(key) {
        const document = items.find((item) => item.key === key);
        return document && { item: itemSchema.parse(document.data), retired: false };
      },
      newId: () => `stack${stacks++}`,
    };
    const given = transact(context, (transaction) => {
      createInventory(transaction, 'pockets', { preset: 'player' });
      exchangeItems(transaction, 'pockets', { takes: [], grants: kit });
    });
    expect(given).toMatchObject({ ok: true });
  });
});
