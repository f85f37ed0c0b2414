import type { MenuEntry } from '@hotdrop/core/menus';
import type { OpenScreen } from '@hotdrop/core/screens';

export type RadialLayerView = {
  entries: MenuEntry[];
  /** The path of an entry. The wheel turns to its level and page whenever this or `turn` changes. */
  cursor?: string[];
  turn?: number;
  /** The key that opened it, by FiveM's name. It also closes it. */
  key?: string;
  /** The server's answer to the last choice. */
  notice?: OpenScreen['notice'];
};

/** The page opens a submenu by itself, and says so all the same. */
export type RadialAction = { type: 'choose' | 'enter'; path: string[] };
