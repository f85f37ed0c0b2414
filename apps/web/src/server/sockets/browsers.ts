import { explainMissing } from '@hotdrop/core/access';
import {
  BROWSER_NAMESPACE,
  type DashboardEvents,
  LIVE_TOPICS,
  type LiveTopic,
} from '@hotdrop/core/protocol';
import type { Server } from 'socket.io';
import type { App } from '../app';
import { can } from '../auth/actor';
import { admitMembers, type MemberNamespace } from './members';
import { Presences } from './presence';

const ANNOUNCE_INTERVAL_MS = 150;

type UncheckedEvents = {
  follow(topic: unknown, answer: unknown): void;
  open(document: unknown): void;
};
type Browsers = MemberNamespace<UncheckedEvents, DashboardEvents>;

function isTopic(value: unknown): value is LiveTopic {
  return typeof value === 'string' && Object.hasOwn(LIVE_TOPICS, value);
}

function letFollow(browsers: Browsers) {
  browsers.on('connection', (socket) => {
    function follow(topic: unknown) {
      if (!isTopic(topic)) return { ok: false, error: 'There is no such topic.' };
      const permission = LIVE_TOPICS[topic];
      if (!can(socket.data.member, permission)) {
        return { ok: false, error: explainMissing(permission) };
      }
      void socket.join(topic);
      return { ok: true };
    }

    socket.on('follow', (topic, answer) => {
      const result = follow(topic);
      if (typeof answer === 'function') answer(result);
    });
  });
}

function trackPresence(browsers: Browsers, { cluster }: App): Presences {
  const presences = new Presences(cluster);
  browsers.on('connection', (socket) => {
    const { id, data } = socket;
    presences.join(id, { member: data.member, tell: (present) => socket.emit('present', present) });
    socket.on('open', (document) => presences.open(id, document));
    socket.on('disconnect', () => presences.leave(id));
  });
  return presences;
}

/** Tells signed-in pages what changed, and who is where. Returns a function that stops it. */
export function serveBrowsers(io: Server, app: App): () => void {
  const browsers: Browsers = io.of(BROWSER_NAMESPACE);
  const stopAdmitting = admitMembers(browsers, app);
  letFollow(browsers);
  const presences = trackPresence(browsers, app);

  const changed = new Set<LiveTopic>();
  const stopListening = app.changes.listen((topic) => changed.add(topic));

  // A busy server changes inventories all the time, and each notice makes pages ask again.
  const announcer = setInterval(() => {
    for (const topic of changed) browsers.to(topic).emit('changed', topic);
    changed.clear();
    presences.announce();
  }, ANNOUNCE_INTERVAL_MS);

  return () => {
    stopListening();
    clearInterval(announcer);
    stopAdmitting();
  };
}
