import type { Queries } from '@hotdrop/db';
import Bowser from 'bowser';
import { UserError } from '../errors';
import type { Services } from '../services';
import { requireManageable } from '../team/roles';
import { changeTeam, memberEvent, recordOwn } from './logins';
import type { SignedIn } from './sessions';

type Whose = 'own' | 'everyone';

const MAX_USER_AGENT_LENGTH = 300;

function describeDevice(userAgent: string | null): string {
  const known = userAgent ? Bowser.parse(userAgent.slice(0, MAX_USER_AGENT_LENGTH)) : undefined;
  return [known?.browser.name, known?.os.name].filter(Boolean).join(' on ') || 'Unknown device';
}

export async function listSessions({ sessions }: Queries, asker: SignedIn, whose: Whose) {
  const rows = await sessions.list(whose === 'own' ? asker.id : undefined);
  return rows.map(({ userAgent, ...session }) => ({
    ...session,
    device: describeDevice(userAgent),
    isCurrent: session.id === asker.sessionId,
  }));
}

export function revokeSession(services: Services, actor: SignedIn, whose: Whose, id: string) {
  return changeTeam(services, async (queries) => {
    const session = (await listSessions(queries, actor, whose)).find((each) => each.id === id);
    if (!session) throw new UserError('not_found', 'That session has ended already.');
    const { memberId, memberName, device, address } = session;
    await requireManageable(queries, actor, memberId);
    await queries.sessions.end(id);
    await queries.audit.record(actor, [
      memberEvent('revokeSession', memberName, { device, address }),
    ]);
  });
}

export function revokeOtherSessions(services: Services, member: SignedIn) {
  return changeTeam(services, async (queries) => {
    const count = await queries.sessions.endAllOf(member.id, { except: member.sessionId });
    if (count > 0) await recordOwn(queries, member, 'revokeSession', { count });
  });
}
