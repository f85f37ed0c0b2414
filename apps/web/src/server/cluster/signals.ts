import { LIVE_TOPICS, type LiveTopic } from '@hotdrop/core/protocol';
import type { Changes } from '../services';
import type { Cluster } from './cluster';

type Counts = Record<string, number>;

/**
 * Gives a function that makes the other processes call `onSignal`, at least once after each signal.
 * What travels is how often each key has been signalled, so any later message makes up for a lost one.
 */
export function signals<Key extends string>(
  cluster: Cluster,
  name: string,
  onSignal: (key: Key) => void,
): (key: Key) => void {
  if (!cluster.isShared) return () => {};
  const counts: Counts = {};
  let seen = new Map<string, Counts>();

  function compare() {
    const before = seen;
    seen = shared.others();
    for (const [processId, theirs] of seen) {
      for (const [key, count] of Object.entries(theirs)) {
        if (count !== before.get(processId)?.[key]) onSignal(key as Key);
      }
    }
  }

  const shared = cluster.share(name, () => counts, compare);
  setImmediate(compare);
  return (key) => {
    counts[key] = (counts[key] ?? 0) + 1;
    shared.update();
  };
}

/** What any process announces, every process announces. */
export function shareChanges(cluster: Cluster, changes: Changes): void {
  let isRepeating = false;
  function repeat(...topics: LiveTopic[]) {
    isRepeating = true;
    try {
      changes.announce(...topics);
    } finally {
      isRepeating = false;
    }
  }

  const signal = signals<LiveTopic>(cluster, 'changes', repeat);
  changes.listen((topic) => isRepeating || signal(topic));
  cluster.onDeparture(() => repeat(...(Object.keys(LIVE_TOPICS) as LiveTopic[])));
}
