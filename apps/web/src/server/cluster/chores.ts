import { recordAbandoned } from '../agents/claims';
import type { Chore } from '../chores/chore';

/** What only processes that share a database have to do. */
export const CLUSTER_CHORES: readonly Chore[] = [
  {
    name: 'mark offline the players of servers that no process holds',
    everyMs: 1000,
    run: (app) => recordAbandoned(app, app.cluster, (id) => app.agents.isConnected(id)),
  },
  {
    name: "check the connected servers' tokens",
    everyMs: 2000,
    inEveryProcess: true,
    run: ({ agents }) => agents.dropOutdated(),
  },
  {
    name: 'see whether this process is to run the sandbox',
    everyMs: 2000,
    inEveryProcess: true,
    run: ({ sandbox }) => sandbox.resume(),
  },
  {
    name: 'read the speech settings',
    everyMs: 2000,
    inEveryProcess: true,
    run: ({ speech }) => speech.refresh(),
  },
];
