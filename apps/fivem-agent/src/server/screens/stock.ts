import { revisionOf } from '@hotdrop/core/content';
import type { ShopEntry } from '@hotdrop/core/shops';

/** Not by its place or price, so that an edit of the shop restocks nothing. */
const idOf = (shop: string, { item, metadata, currency }: ShopEntry) =>
  JSON.stringify([shop, item, currency, revisionOf(metadata ?? {})]);

/** What shops have sold of their limited items since Hotdrop started. */
export class Stock {
  private readonly sold = new Map<string, number>();

  /** Undefined if it never sells out. */
  left(shop: string, entry: ShopEntry): number | undefined {
    if (entry.stock === undefined) return undefined;
    return Math.max(0, entry.stock - (this.sold.get(idOf(shop, entry)) ?? 0));
  }

  /** Gives a function that puts them back, or undefined if there are too few. */
  take(shop: string, entry: ShopEntry, count: number): (() => void) | undefined {
    const left = this.left(shop, entry);
    if (left === undefined) return () => {};
    if (count > left) return undefined;
    const id = idOf(shop, entry);
    const add = (more: number) => void this.sold.set(id, (this.sold.get(id) ?? 0) + more);
    add(count);
    return () => add(-count);
  }
}
