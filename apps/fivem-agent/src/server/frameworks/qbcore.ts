import { inertNotice } from '@hotdrop/core/bridges';
import * as z from 'zod';
import { callable, outcomeOf } from '../bridges/lua-values';
import { storedInPlayers } from '../bridges/stored-items';
import { OtherResource } from '../runtime/resources';
import { wait } from '../runtime/task';
import type { DriverHost, FrameworkDriver } from './driver';
import { changeQbNeed, followQbEvents, POLL_MS, readQbPlayer } from './qb-player';

const coreSchema = z.object({
  Functions: z.object({ GetPlayer: callable, CreateUseableItem: callable, CanUseItem: callable }),
});

const walletSchema = z.object({
  Functions: z.object({ AddMoney: callable, RemoveMoney: callable }),
});

const savableSchema = z.object({ Functions: z.object({ Save: callable }) });

/** Through the core object, because only recent builds export these directly. */
export function qbCoreFunctions(core: OtherResource) {
  return coreSchema.parse(core.ask('GetCoreObject', ['Functions'])).Functions;
}

export function qbCore(host: DriverHost): FrameworkDriver {
  const { GetPlayer, CreateUseableItem, CanUseItem } = qbCoreFunctions(
    new OtherResource('qb-core'),
  );
  followQbEvents(host);

  return {
    pollMs: POLL_MS,
    read: (player) => readQbPlayer(GetPlayer(player)),

    *changeMoney({ source }, account, delta, why) {
      const { AddMoney, RemoveMoney } = walletSchema.parse(GetPlayer(source)).Functions;
      const changed = (delta > 0 ? AddMoney : RemoveMoney)(account, Math.abs(delta), why);
      return outcomeOf(yield* wait(changed, 'Changing money in qb-core')).ok ? [] : null;
    },

    changeNeed: ({ source }, need, delta) => changeQbNeed(GetPlayer(source), need, delta),

    notify(player, text, tone) {
      emitNet('QBCore:Notify', player, inertNotice(text), tone === 'info' ? 'primary' : tone);
    },

    useCallbacks: { has: (name) => Boolean(CanUseItem(name)), set: CreateUseableItem },
    storedItems: storedInPlayers,
    saveMoney: (player) => void savableSchema.parse(GetPlayer(player)).Functions.Save(),
    features: () => [{ name: 'Jobs, gangs and money', support: 'yes' }],
  };
}
