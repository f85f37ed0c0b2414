import type { Agent } from '../agent';
import { readOwnItems } from '../bridges/own-items';
import { describeSetup } from '../bridges/setup';
import { RemoteCommands } from '../commands/remote-commands';
import { describeRegistrations } from '../components/registrations';
import type { Gameplay } from '../gameplay';
import { recoveryHandlers } from '../recovery/handlers';
import { retellingHandlers } from '../recovery/retelling';
import { done } from '../runtime/task';
import { allWhereabouts, teleportAdmin } from '../world/whereabouts';
import type { DashboardHandlers } from './connection';

export function dashboardHandlers(
  agent: Agent,
  gameplay: Gameplay,
  leave: (why: string) => void,
): DashboardHandlers {
  const { releases, inventory } = agent;
  const { gangLocations } = gameplay;
  const commands = new RemoteCommands(agent, gameplay);

  return {
    *content(part) {
      const reply = releases.receive(part);
      if (reply.status !== 'applied') return reply;
      yield* inventory.settled();
      return { status: 'applied', receipt: releases.receipt() };
    },

    *command(command) {
      return { outcome: yield* commands.run(command) };
    },

    *ownItems() {
      return { own: inventory.bridge ? yield* readOwnItems(inventory.bridge) : null };
    },

    *useCatalogue({ keys }) {
      if (inventory.bridge) yield* inventory.bridge.handover.impose(keys);
      return { setup: describeSetup(agent) };
    },

    whereabouts: () => done({ players: allWhereabouts(agent.framework) }),
    registrations: () => done(describeRegistrations(agent, gameplay)),
    teleport: (request) => done({ refusal: teleportAdmin(agent, request) }),
    removeGangLocation: ({ id }) => done({ removed: gangLocations.remove(id) }),

    ...recoveryHandlers(agent),
    ...retellingHandlers(agent, gameplay),

    storeCollections: () => done({ collections: agent.documents.collections() }),
    storeQuery: (query) => done(agent.documents.browse(query)),

    speechServices(available) {
      gameplay.speech.learn(available);
      return done({});
    },

    wantUnmatched({ isWanted }) {
      gameplay.phrases.reportsUnmatched = isWanted;
      return done({});
    },

    ping: () => done({}),

    goodbye({ message }) {
      leave(message);
      return done({});
    },
  };
}
