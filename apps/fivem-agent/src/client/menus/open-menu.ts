import type { Menu, MenuEvent } from '@hotdrop/core/menus';

export type MenuRequest = {
  /** The resource that opened it. The menu closes when that stops. */
  owner: string;
  /** What `GetOpenMenu` answers. */
  id?: string;
  menu: Menu;
  /** Where the cursor starts, in place of the first entry. */
  cursor?: string[];
  /** Choosing an entry closes the menu first, unless the entry keeps it open. */
  onEvent(event: MenuEvent): void;
};

/** Its calls do nothing once it has closed. */
export interface OpenMenu {
  readonly isOpen: boolean;
  /** The ids from the top level down to the entry under the cursor. */
  readonly cursor: string[];
  /**
   * Keeps the cursor, the open submenu and what the player has set, by the entries' ids. A value
   * that differs from the previous menu's wins over the player's. An equal menu sends nothing.
   */
  update(menu: Menu): void;
  /** As Backspace does. */
  back(): void;
  /** To the first entry of the top level. */
  root(): void;
  close(): void;
}

/** One menu is open at a time, and another takes its place. */
export interface MenuOpener {
  open(request: MenuRequest): OpenMenu;
}
