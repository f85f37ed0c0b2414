import { MENU_EXPORTS } from '../../../shared/api/menus';
import type { Client } from '../../client';
import { registerClientExports } from '../../scripts/exports';
import type { Given } from '../../scripts/script-table';
import { readDefinition } from './definition';
import { changedOption, type Option, readOptions } from './options';
import { RegisteredMenus } from './registry';

function withOption(caller: string, options: Option[], changes: Given, index: Given): Option[] {
  const place = index.integer();
  if (place < 1 || place > options.length + 1) index.refuse(`from 1 to ${options.length + 1}`);
  const changed = changedOption(caller, changes, place, options[place - 1]);
  return [...options.slice(0, place - 1), changed, ...options.slice(place)];
}

/** ak47_lib's context menus and keyboard menus. */
export function registerMenuExports({ provider, menus }: Client): void {
  const registry = new RegisteredMenus(menus);

  function show(id: Given, isKeyboardOnly: boolean | undefined) {
    registry.show({ id: id.text(), input: isKeyboardOnly ? 'keyboard' : 'mouse' });
    return true;
  }

  function hide(_caller: string, runOnClose: Given) {
    if (registry.hide(Boolean(runOnClose.value))) return;
    // Whatever GetOpenMenu names can be closed.
    if (menus.current?.request.id !== undefined) menus.current.close();
  }

  registerClientExports(provider, MENU_EXPORTS, {
    RegisterContext(caller, data) {
      registry.register(readDefinition(caller, data, 'top-right'));
      return true;
    },
    RegisterMenu(caller, data, callback) {
      const definition = readDefinition(caller, data, 'top-left');
      definition.hooks.callback = callback.optional?.callback();
      registry.register(definition);
      return true;
    },
    ShowContext: (_caller, id, keyboardOnly) => show(id, keyboardOnly.optional?.flag()),
    ShowMenu: (_caller, id) => show(id, true),
    HideContext: hide,
    HideMenu: hide,
    GetOpenMenu: () => menus.current?.request.id,
    SetMenuOptions(caller, id, given, index) {
      const definition = registry.get(id.text());
      const options = index.optional
        ? withOption(caller, definition.options, given, index)
        : readOptions(caller, given);
      registry.register({ ...definition, options });
      return true;
    },
  });
}
