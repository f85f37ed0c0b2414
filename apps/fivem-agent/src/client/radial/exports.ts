import { MAX_MENU_DEPTH, MAX_RADIAL_DEPTH } from '@hotdrop/core/menus';
import { QB_RADIAL, QBX_RADIAL, RADIAL_EXPORTS } from '../../shared/api/radial';
import type { Client } from '../client';
import { registerClientExports } from '../scripts/exports';
import { Given } from '../scripts/script-table';
import { readItem } from './full-format';
import type { MainWheel } from './main-wheel';
import { type Dialect, toFullFormat } from './short-format';
import type { Wheel } from './wheel';

type Placing = { id?: Given; parentId: Given; deepest?: number };

function eachOrOne(data: Given, handle: (item: Given) => unknown): unknown {
  return Array.isArray(data.value) ? data.list().map(handle) : handle(data);
}

const converted = (data: Given, dialect: Dialect) => new Given(toFullFormat(data, dialect), 'data');

export function registerRadialExports(client: Client, wheel: Wheel, main: MainWheel): void {
  const { provider, own } = client;
  const { scripts, published } = main;

  function add(resource: string, item: Given, placing: Placing): unknown {
    const { id = new Given(scripts.nextNumber(), 'id'), deepest = MAX_RADIAL_DEPTH } = placing;
    scripts.add(
      (level) => readItem(item, { id: id.text(), level }, { resource, own, deepest }),
      placing.parentId.optional,
    );
    return id.value;
  }

  function addOption(dialect: Dialect, resource: string, data: Given, id: Given, parentId: Given) {
    const [passed, inTable] = [id.optional, data.find('id')];
    const ids = { onex: passed ?? inTable, qb: passed, qbx: inTable ?? passed };
    const deepest = dialect === 'onex' ? MAX_RADIAL_DEPTH : MAX_MENU_DEPTH;
    return add(resource, converted(data, dialect), { id: ids[dialect], parentId, deepest });
  }

  // Scripts call RemoveOption with nil before they have added anything.
  function remove(_caller: string, id: Given, childId: Given): void {
    if (id.optional) scripts.remove(id.text(), childId.optional?.text());
  }

  const registered = registerClientExports(provider, RADIAL_EXPORTS, {
    onexRadialItemAdd: (caller, item, id, parentId) =>
      add(caller, item, { id: id.optional ?? item.find('id'), parentId }),
    addRadialItem: (caller, data, parentId) =>
      eachOrOne(data, (item) =>
        add(caller, converted(item, 'onex'), { id: item.find('id'), parentId }),
      ),
    AddRadialOption: (...call) => addOption('onex', ...call),
    // qbx_radialmenu also answers as qb-radialmenu. Its items have a label in place of a title.
    AddQbRadialOption: (caller, data, id, parentId) =>
      addOption(data.find('title') ? 'qb' : 'qbx', caller, data, id, parentId),
    AddQbxRadialOption: (...call) => addOption('qbx', ...call),
    ConvertToOnexRadial: (_caller, data) => eachOrOne(data, (item) => toFullFormat(item, 'onex')),

    onexRemoveRadialItem: remove,
    removeRadialItem: remove,
    RemoveRadialOption: remove,
    clearRadialItems(caller) {
      scripts.clear();
      published.hide(caller);
    },

    disableRadial: (caller, state) =>
      wheel.disable(caller, state.optional?.flag() ?? !wheel.isDisabled),
    closeRadialMenu: () => wheel.close(),
  });

  for (const resource of [QB_RADIAL, QBX_RADIAL]) {
    provider.answer(resource, 'RemoveOption', registered.RemoveRadialOption);
    provider.answer(resource, 'addRadialItem', registered.addRadialItem);
    provider.answer(resource, 'removeRadialItem', registered.removeRadialItem);
  }
}
