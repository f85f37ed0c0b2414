import type { GameProbe, ProbeRequest } from '@hotdrop/core/feed';
import { NET_EVENTS } from '../../shared/net-events';
import type { NuiCallbacks } from '../../shared/nui';
import type { ProbeAnswer } from '../../shared/selftest';
import type { Client } from '../client';
import { waitUntil } from '../effects/waiting';
import { answer, send } from '../nui/page';
import { positionOf } from '../world/sweep';
import { PedProbe } from './ped-probe';

/** This game's part in `hotdrop selftest`. Each probe ends by itself, whatever the server does. */
export function answerProbes({ messages, nui }: Client): void {
  const peds = new PedProbe();
  let echo: NuiCallbacks['probed'] | undefined;
  answer('probed', (data) => {
    echo = data;
  });

  const probes: Record<GameProbe, (request: ProbeRequest) => Promise<ProbeAnswer>> = {
    ped: ({ patienceMs }) => peds.run(patienceMs),
    position: async () => ({ position: positionOf(PlayerPedId()) }),
    async page({ id, patienceMs }) {
      if (!nui.isLoaded) return { problem: 'pageNotLoaded' };
      send({ type: 'probe', id });
      const hasAnswered = await waitUntil(() => echo?.id === id, patienceMs);
      return hasAnswered ? { chromium: echo?.chromium } : { problem: 'pageSilent' };
    },
  };

  messages.on('probe', async (request) => {
    const found = await probes[request.probe](request).catch((error): ProbeAnswer => {
      console.error('The selftest failed:', error instanceof Error ? error.stack : error);
      return { problem: 'error' };
    });
    emitNet(NET_EVENTS.probed, request.id, found);
  });
}
