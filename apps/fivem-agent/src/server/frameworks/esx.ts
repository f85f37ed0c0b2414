import { inertNotice } from '@hotdrop/core/bridges';
import type { SetupStep } from '@hotdrop/core/protocol';
import * as z from 'zod';
import { amount, callable, entriesOf, text } from '../bridges/lua-values';
import { storedInUsers } from '../bridges/stored-items';
import { OtherResource } from '../runtime/resources';
import { wait } from '../runtime/task';
import type { DriverHost, FrameworkDriver } from './driver';
import { groupOf } from './groups';

const POLL_MS = 5000;
// esx_status counts up to a million.
const STATUS_PER_POINT = 10_000;
const CASH_ACCOUNT = 'money';

const sharedObjectSchema = z.looseObject({
  GetPlayerFromId: callable,
  RegisterUsableItem: callable,
  GetUsableItems: callable,
  GetConfig: callable,
});

const playerSchema = z.object({
  identifier: text,
  name: text,
  job: z
    .object({ name: text, label: text, grade: amount, grade_label: text })
    .transform(({ grade_label, ...job }) => groupOf({ ...job, gradeLabel: grade_label }))
    .catch(null),
  accounts: z.unknown(),
  addAccountMoney: callable,
  removeAccountMoney: callable,
  showNotification: callable,
});

const accountSchema = z.object({ name: z.string().max(50), money: amount });

export function esxSharedObject() {
  return sharedObjectSchema.parse(new OtherResource('es_extended').ask('getSharedObject'));
}

/** False for ESX's own inventory, else what its config calls the one in use. */
export function esxCustomInventory(): unknown {
  const config = z.looseObject({}).parse(esxSharedObject().GetConfig());
  return config.CustomInventory ?? (config.OxInventory ? 'ox' : false);
}

const principal = () => `resource.${GetCurrentResourceName()}`;
const maySave = () => Boolean(IsPrincipalAceAllowed(principal(), 'command.save'));
const save = (player: number) => void (maySave() && ExecuteCommand(`save ${player}`));

function saveStep(): SetupStep {
  return {
    id: 'esx-save',
    level: 'optional',
    title: 'Let Hotdrop save a player after a give or take',
    detail:
      'ESX saves every ten minutes. If the server crashes in between, a give is undone and staff ' +
      'have to check it. With this line, Hotdrop saves the player at once.',
    paste: { into: 'server.cfg', text: `add_ace ${principal()} command.save allow` },
  };
}

export function esx({ scope, loaded, unloading }: DriverHost): FrameworkDriver {
  const { GetPlayerFromId, RegisterUsableItem, GetUsableItems } = esxSharedObject();
  const find = (player: number) => playerSchema.safeParse(GetPlayerFromId(player)).data;
  scope.on('esx:playerLoaded', loaded);
  scope.on('esx:playerDropped', unloading);

  function read(player: number) {
    const found = find(player);
    if (!found?.identifier) return undefined;
    const accounts = entriesOf(accountSchema, found.accounts);
    const money = Object.fromEntries(
      accounts.map(({ name, money }) => [name === CASH_ACCOUNT ? 'cash' : name, money]),
    );
    const profile = { job: found.job, gang: null, money };
    return { characterId: found.identifier, name: found.name, profile };
  }

  return {
    pollMs: POLL_MS,
    read,

    *changeMoney({ source }, account, delta, why) {
      const balance = () => read(source)?.profile.money[account];
      const before = balance();
      const change = find(source)?.[delta > 0 ? 'addAccountMoney' : 'removeAccountMoney'];
      const name = account === 'cash' ? CASH_ACCOUNT : account;
      yield* wait(change?.(name, Math.abs(delta), why), 'Changing money in ESX');
      // ESX returns nothing either way.
      return balance() === before ? null : [];
    },

    changeNeed({ source }, need, delta) {
      const event = delta > 0 ? 'esx_status:add' : 'esx_status:remove';
      emitNet(event, source, need, Math.abs(delta) * STATUS_PER_POINT);
    },

    notify: (player, text, tone) => void find(player)?.showNotification(inertNotice(text), tone),

    useCallbacks: {
      has: (name) => Object.hasOwn(Object(GetUsableItems()), name),
      set: (name, onUse) => RegisterUsableItem(name, onUseOf(onUse)),
    },
    storedItems: storedInUsers,
    save,
    saveMoney: save,

    features: () => [
      { name: 'Jobs, gangs and money', support: 'partly', note: 'ESX has no gangs.' },
    ],
    steps: () => (maySave() ? [] : [saveStep()]),
  };
}

/** ESX passes the item's name second, and ox appends the slot. */
function onUseOf(onUse: (player: unknown, slot: unknown) => void) {
  return (player: unknown, _name: unknown, slot: unknown) => onUse(player, slot);
}
