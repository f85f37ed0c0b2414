import { isDeepStrictEqual } from 'node:util';
import { explainMissing, type Permission } from '@hotdrop/core/access';
import type { Namespace } from 'socket.io';
import type { App } from '../app';
import { can } from '../auth/actor';
import type { SignedIn } from '../auth/sessions';
import { singleFlight } from '../single-flight';
import { actorOf } from '../team/roles';

const EXPIRY_CHECK_MS = 60_000;

export type MemberNamespace<Heard extends object, Sent extends object> = Namespace<
  Heard,
  Sent,
  object,
  { member: SignedIn }
>;

/** Lets in members, with a permission if one is given. Returns a function that stops it. */
export function admitMembers<Heard extends object, Sent extends object>(
  namespace: MemberNamespace<Heard, Sent>,
  { sessions, db, changes, log }: App,
  permission?: Permission,
): () => void {
  namespace.use(async (socket, next) => {
    const member = await sessions.identify(socket.handshake.headers.cookie).catch(() => null);
    if (!member) return next(new Error('Sign in first.'));
    if (permission && !can(member, permission)) return next(new Error(explainMissing(permission)));
    socket.data.member = member;
    next();
  });

  /** A socket outlives its sign-in unless it is cut. Its page then reconnects, or is refused. */
  async function cutStaleSockets() {
    const sockets = [...namespace.sockets.values()];
    const roles = await db.members.rolesOfSessions(
      sockets.map(({ data }) => data.member.sessionId),
    );
    for (const socket of sockets) {
      const { member } = socket.data;
      const role = roles.get(member.sessionId);
      const current = role && { ...member, ...(await actorOf(db, { ...member, role })) };
      if (!isDeepStrictEqual(current, member)) socket.disconnect(true);
    }
  }

  const recheck = singleFlight(cutStaleSockets, (error) =>
    log.error('Could not recheck the open sessions', error),
  );
  const stopListening = changes.listen((topic) => {
    if (topic === 'team') recheck();
  });
  // A socket that was being let in during a change was not yet there to be cut.
  namespace.on('connection', () => recheck());
  const expiryCheck = setInterval(recheck, EXPIRY_CHECK_MS);

  return () => {
    stopListening();
    clearInterval(expiryCheck);
  };
}
