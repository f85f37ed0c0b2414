import { formatCount } from '../../ui/format';
import { formatMoment } from '../../ui/time';
import type { Outputs } from '../api/client';
import { type Server, serverHref, serverLabel } from '../servers/server';
import type { Concern } from './concerns';

/** A server that has not confirmed a release by then is stuck rather than busy. */
const CONFIRM_WITHIN_MS = 60_000;

type Head = { release: number; ageMs: number };

const linkTo = (server: Server, label = 'See the server') => ({ label, href: serverHref(server) });

function connectionConcern(server: Server, { release, ageMs }: Head): Concern | undefined {
  const { state, mode, simulated, receipt, lastSeenAt } = server;
  const [name, link] = [serverLabel(server), linkTo(server)];
  if (state === 'live') return undefined;
  if (state === 'never_connected') {
    const detail = 'Install the resource, and add its lines to server.cfg.';
    return {
      tone: simulated ? 'info' : 'warning',
      title: `${name} has never connected`,
      detail,
      link,
    };
  }
  if (state === 'offline') {
    const seen = lastSeenAt ? ` It was last seen ${formatMoment(lastSeenAt)}.` : '';
    // A test server is off most of the time.
    const tone = mode === 'live' ? 'danger' : 'info';
    return { tone, title: `${name} is offline`, detail: `Nothing new reaches it.${seen}`, link };
  }
  if (ageMs < CONFIRM_WITHIN_MS) {
    const title = `Release ${release} is on its way to ${name}`;
    return { tone: 'info', title, detail: 'Waiting for it to confirm.' };
  }
  const runs = receipt?.release ? `It runs release ${receipt.release}` : 'It runs no release';
  const detail = `${runs}, and has not confirmed release ${release}.`;
  return { tone: 'warning', title: `${name} is behind`, detail, link };
}

export function serverConcerns(servers: Server[], head: Head): Concern[] {
  return servers.flatMap((server) => {
    const name = serverLabel(server);
    const urgent = server.setup?.stepCounts.urgent ?? 0;
    const problems = server.receipt?.problemCount ?? 0;
    const concerns = [connectionConcern(server, head) ?? []].flat();
    if (urgent > 0) {
      concerns.push({
        tone: 'danger',
        title: `${name} has ${formatCount(urgent, 'urgent step')}`,
        detail: "Its players' items are at risk, or its players are being kept out.",
        link: linkTo(server, 'See what to do'),
      });
    }
    if (problems > 0) {
      concerns.push({
        tone: 'warning',
        title: `${name} could not apply some content`,
        detail: `Its receipt lists ${formatCount(problems, 'problem')}.`,
        link: linkTo(server, 'See the problems'),
      });
    }
    return concerns;
  });
}

export function lostStoreConcerns(
  losses: Outputs['recovery']['lostStores'],
  servers: Server[],
): Concern[] {
  const offered = losses.filter(({ state }) => state === 'offered');
  return [...new Set(offered.map(({ serverId }) => serverId))].map((serverId) => {
    const server = servers.find(({ id }) => id === serverId);
    return {
      tone: 'danger',
      title: `${server ? serverLabel(server) : 'A server'} has lost its inventories`,
      detail: 'The dashboard has kept its mirror of them.',
      link: server && linkTo(server, 'See what can be restored'),
    };
  });
}
