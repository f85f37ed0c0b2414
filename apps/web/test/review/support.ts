import { onTestFinished, vi } from 'vitest';
import { carryOutProposals } from '../../src/server/review/carrying-out';
import { appRouter } from '../../src/server/routers';
import { findActor } from '../../src/server/team/roles';
import { ownedDashboard } from '../support/dashboard';

export const HOUR = 60 * 60 * 1000;

/** It stands still until it is moved on. */
export function controlledClock() {
  const now = vi.spyOn(Date, 'now').mockReturnValue(Date.now());
  onTestFinished(() => now.mockRestore());
  return { pass: (ms) => now.mockReturnValue(Date.now() + ms) };
}

/** A dashboard with these rules. Colleagues call its routers directly: a password costs too much. */
export async function reviewedDashboard(rules = {}) {
  const dashboard = await ownedDashboard();
  const { api, app } = dashboard;
  const setRules = (changed) => api.reviews.changeRules.mutate(changed);
  await setRules(rules);

  async function colleague(role, username = role) {
    const { id } = await app().db.members.add({ username, passwordHash: '', role });
    const member = { ...(await findActor(app().db, id)), sessionId: '' };
    return { id, call: appRouter.createCaller({ app: app(), member }) };
  }

  async function limited(name, permissions, limits) {
    const rights = { permissions: ['content.view', 'servers.view', ...permissions], limits };
    return colleague((await api.team.saveRole.mutate({ name, rights })).id, name);
  }

  return {
    ...dashboard,
    setRules,
    colleague,
    limited,
    head: async () => (await app().db.releases.head()).release,
    proposal: ({ id }) => api.reviews.get.query({ id }),
    runChore: () => carryOutProposals.run(app(), Date.now(), new AbortController().signal),
    async schedule(at) {
      const documents = await api.releases.drafts.query();
      return (await api.releases.publish.mutate({ documents, at })).proposal;
    },
  };
}
