import { inertMarkdown } from '@hotdrop/core/bridges';
import { outcomeOf } from '../bridges/lua-values';
import { storedInPlayers } from '../bridges/stored-items';
import { OtherResource } from '../runtime/resources';
import type { DriverHost, FrameworkDriver } from './driver';
import { changeQbNeed, followQbEvents, POLL_MS, readQbPlayer } from './qb-player';

export function qbox(host: DriverHost): FrameworkDriver {
  const core = new OtherResource('qbx_core');
  followQbEvents(host);

  return {
    pollMs: POLL_MS,
    read: (player) => readQbPlayer(core.ask('GetPlayer', player)),

    *changeMoney({ source }, account, delta, why) {
      const change = delta > 0 ? 'AddMoney' : 'RemoveMoney';
      const changed = yield* core.call(change, source, account, Math.abs(delta), why);
      return outcomeOf(changed).ok ? [] : null;
    },

    changeNeed({ source }, need, delta) {
      changeQbNeed(core.ask('GetPlayer', source), need, delta);
    },

    notify(player, text, tone) {
      core.ask('Notify', player, inertMarkdown(text), tone === 'info' ? 'inform' : tone);
    },

    useCallbacks: {
      has: (name) => Boolean(core.ask('CanUseItem', name)),
      set: (name, onUse) => core.ask('CreateUseableItem', name, onUse),
    },
    storedItems: storedInPlayers,
    saveMoney: (player) => void core.ask('Save', player),

    features: () => [
      { name: 'Jobs, gangs and money', support: 'yes', note: 'The primary job and gang count.' },
    ],
  };
}
