import type { JsonObject } from '../content/json';
import type { Form } from '../forms/model';
import type { Menu, MenuEntry } from '../menus/model';

// The server decides all that a screen shows. After each request it sends the whole view again.

export type ItemCard = {
  key: string;
  label: string;
  description: string;
  /** Grams, for one. */
  weight: number;
  rarity?: string;
  imageHash?: string;
};

export type ShopView = {
  type: 'shop';
  title: string;
  description: string;
  account: string;
  balance: number;
  entries: Array<{
    index: number;
    item: ItemCard;
    /** What the player pays for one. */
    price?: number;
    /** What the player gets for one. */
    buyPrice?: number;
    /** The item that those prices count, in place of money. */
    currency?: { label: string; held: number };
    /** How many are left, if it can sell out. */
    stock?: number;
    held: number;
    /** Why the player cannot trade it, in their language. */
    locked?: string;
  }>;
};

export type Needed = { item: ItemCard; count: number; held: number };

export type BenchView = {
  type: 'bench';
  title: string;
  recipes: Array<{
    key: string;
    label: string;
    description: string;
    seconds: number;
    ingredients: Needed[];
    tools: Needed[];
    outputs: Array<{ item: ItemCard; count: number }>;
    /** How many times the ingredients would suffice. */
    most: number;
    locked?: string;
  }>;
};

export type StashSide = {
  weight: number;
  maxWeight: number;
  stacks: Array<{ id: string; item: ItemCard; count: number; metadata?: JsonObject }>;
};

export type StashView = {
  type: 'stash';
  title: string;
  pockets: StashSide;
  stash: StashSide;
  isTakeOnly: boolean;
};

export type GangView = {
  type: 'gang';
  title: string;
  rank: string;
  mayPlace: boolean;
  types: Array<{ key: string; label: string; placed: number; limit: number }>;
  locations: Array<{ id: string; label: string; metres: number; placedBy: string }>;
  /** Every flag that any rank lists. */
  permissions: string[];
  ranks: Array<{ grade: number; name: string; granted: string[]; mayEdit: boolean }>;
};

export type WindowView = ShopView | BenchView | StashView | GangView;

/** The client shows the last three as it does those of scripts. */
export type ScreenView =
  | WindowView
  | { type: 'menu'; key: string; menu: Menu }
  | { type: 'radial'; key: string; entries: MenuEntry[] }
  | { type: 'form'; key: string; form: Form };

export type OpenScreen<View extends ScreenView = ScreenView> = {
  /** Sent back with each request. It changes when what the requests refer to does. */
  id: number;
  /** The same for as long as this screen is open. */
  opening: number;
  view: View;
  /** How the last request went, in the player's language. */
  notice?: { text: string; tone: 'success' | 'error' };
};
