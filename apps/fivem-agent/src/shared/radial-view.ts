import type { MenuEntry } from '@hotdrop/core/menus';

export type RadialLayerView = {
  entries: MenuEntry[];
  /** The path of an entry. The wheel turns to its level and page whenever this or `turn` changes. */
  cursor?: string[];
  turn?: number;
  /** The key that opened it, by FiveM's name. It also closes it. */
  key?: string;
};

/** The page opens a submenu by itself, and says so all the same. */
export type RadialAction = { type: 'choose' | 'enter'; path: string[] };
