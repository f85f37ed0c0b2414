import type { Menu, MenuEntry } from '@hotdrop/core/menus';
import type { Client } from '../client';
import type { Replies } from '../nui/screens';
import type { ShownMenu } from './shown-menu';

/** The server closes it. Closing it here would cancel what the choice has started. */
function keptOpen(entries: MenuEntry[]): MenuEntry[] {
  return entries.map((entry) =>
    entry.type === 'submenu'
      ? { ...entry, entries: keptOpen(entry.entries) }
      : { ...entry, keepsOpen: true },
  );
}

/** Shows the menus that the server opens, and sends it the player's choices. */
export function presentStaffMenus({ screens, menus }: Client): void {
  let current: { opening: number; replies: Replies; shown: ShownMenu } | undefined;

  function open(opening: number, menu: Menu): ShownMenu {
    return menus.open({
      owner: GetCurrentResourceName(),
      menu,
      onEvent(event) {
        if (current?.opening !== opening) return;
        if (event.type === 'choose') current.replies.request(event);
        if (event.type === 'closed') current.replies.closed();
      },
    });
  }

  screens.present('menu', {
    show({ opening, view, notice }, replies) {
      const menu = { ...view.menu, entries: keptOpen(view.menu.entries) };
      if (current?.opening !== opening) current = undefined;
      current = { opening, replies, shown: current?.shown ?? open(opening, menu) };
      current.shown.update(menu);
      current.shown.notify(notice);
    },
    hide() {
      const shown = current?.shown;
      current = undefined;
      shown?.close();
    },
  });
}
