import { entryAt, entryValue, type Menu, type MenuEvent, pathKey } from '@hotdrop/core/menus';
import { t } from '../../shared/locale';
import { registerExport } from '../../shared/register-export';
import type { Client } from '../client';
import { ItemIcons } from './item-icons';
import type { MenuOpener, MenuRequest } from './open-menu';

type Change = Extract<MenuEvent, { type: 'change' }>;

function withChanges(menu: Menu, changes: Change[]): Menu {
  const copy: Menu = JSON.parse(JSON.stringify(menu));
  for (const { path, value } of changes) Object.assign(entryAt(copy, path) ?? {}, { value });
  return copy;
}

/** A menu whose values are the script's: an update also takes back what the player has set. */
function openForLua(menus: MenuOpener, icons: ItemIcons, request: MenuRequest) {
  const changes = new Map<string, Change>();
  let latest = request.menu;

  function completed(menu: Menu): Menu {
    const titled = { ...menu, title: menu.title || t('menu.untitled') };
    return icons.fillIn(titled, () => opened.update(completed(latest)));
  }

  const opened = menus.open({
    ...request,
    menu: completed(latest),
    onEvent(event) {
      if (event.type === 'change') changes.set(pathKey(event.path), event);
      return request.onEvent(event);
    },
  });

  function update(menu: Menu): void {
    const refused = [...changes.values()].filter(({ path, value }) => {
      const wanted = entryValue(entryAt(menu, path));
      return wanted !== value && wanted === entryValue(entryAt(latest, path));
    });
    changes.clear();
    latest = menu;
    // The player's value yields only to one that has changed.
    if (refused.length > 0) opened.update(completed(withChanges(menu, refused)));
    opened.update(completed(menu));
  }

  return {
    update,
    back: () => opened.back(),
    root: () => opened.root(),
    close: () => opened.close(),
  };
}

/** Backs the Lua in `compat/client/menus`, some of which runs inside other resources. */
export function offerMenusToLua({ menus, content, images }: Client): void {
  const ownName = GetCurrentResourceName();
  const icons = new ItemIcons(content, images);

  registerExport('__isMenuOpen', () => menus.current !== undefined);
  registerExport('__openMenu', (given) => {
    const request = given as MenuRequest;
    const caller = GetInvokingResource() ?? ownName;
    const owner = caller === ownName ? request.owner : caller;
    return openForLua(menus, icons, { ...request, owner });
  });
}
