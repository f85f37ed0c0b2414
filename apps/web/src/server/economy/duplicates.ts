import { jsonEquals } from '@hotdrop/core/content';
import { holderRoots } from '@hotdrop/core/inventory';
import type { NewAlert, Queries, ServerRow, Suspect } from '@hotdrop/db';
import { openGapOf } from '../backups/gaps';
import { inventoryNamer } from '../inspection/naming';
import { runsOtherInventory } from '../players/command-targets';
import { contentOnServer } from '../players/server-content';

/** Far longer than the two halves of a move take to arrive. */
export const SETTLE_MS = 60_000;
const MOST_NAMED = 5;

type Sighting = Awaited<ReturnType<Queries['serials']['repeated']>>[number];
type Group = [Sighting, ...Sighting[]];

const nameOf = ({ serverId, item, serial }: Pick<Suspect, 'serverId' | 'item' | 'serial'>) =>
  JSON.stringify([serverId, item, serial]);

const holderOf = ({ rootId }: Sighting) => holderRoots(rootId)[0];

/** The sightings of each serial that the mirror has more than once for one item on this server. */
async function groupsOn(queries: Queries, server: ServerRow, all: Sighting[]) {
  const isForeign = runsOtherInventory(server);
  // What a character had on the inventory that the server ran before is out of the game.
  const inUse = all.filter(
    ({ serverId, carrierId, isCopy }) =>
      serverId === server.id && (carrierId === null || isCopy === isForeign),
  );
  const items = [...new Set(inUse.map(({ item }) => item))];
  const catalogue = await contentOnServer(queries, server, 'item', items);
  const groups = new Map<string, Group>();
  for (const sighting of inUse) {
    // On an item that stacks it is the number of a batch, which players split.
    if (catalogue.get(sighting.item)?.data.stack) continue;
    const group = groups.get(nameOf(sighting));
    if (group) group.push(sighting);
    else groups.set(nameOf(sighting), [sighting]);
  }
  return [...groups.values()].filter((group) => group.length > 1);
}

/** Leaves out stale copies: those that are neither kept current nor read since the suspicion. */
function certainOf(group: Sighting[], { readings }: Suspect): Sighting[] {
  return group.filter(({ isCopy, source, readAt, rootId }, index) => {
    const isKeptCurrent = !isCopy || source !== null;
    const isTwiceInOne = [index - 1, index + 1].some((beside) => group[beside]?.rootId === rootId);
    return isKeptCurrent || readAt !== readings[index] || isTwiceInOne;
  });
}

function suspicionOf(group: Group, earlier: Suspect | undefined): Suspect {
  const [{ serverId, item, serial }] = group;
  const holders = JSON.stringify(group.map(holderOf).sort());
  if (earlier?.holders === holders) return earlier;
  const readings = group.map(({ readAt }) => readAt);
  return { serverId, item, serial, holders, readings, certainSince: null, isRaised: false };
}

async function alertOf(queries: Queries, suspect: Suspect, certain: Sighting[], now: number) {
  const { serverId, item, serial } = suspect;
  const ids = [...new Set(certain.map(holderOf))];
  const shown = ids.slice(0, MOST_NAMED).map((inventoryId) => ({ serverId, inventoryId }));
  const named = await inventoryNamer(queries, shown);
  const names = shown.map(({ inventoryId }) => named(serverId, inventoryId).name).sort();
  if (ids.length > MOST_NAMED) names.push(`${ids.length - MOST_NAMED} more`);
  return {
    serverId,
    type: 'duplicateSerial',
    key: JSON.stringify([item, serial]),
    unit: 'item',
    item,
    serial,
    title: `Serial ${serial} exists ${certain.length === 2 ? 'twice' : `${certain.length} times`}`,
    message: `${item}, held by ${new Intl.ListFormat('en-GB').format(names)}.`,
    raisedAt: now,
  } satisfies NewAlert;
}

/**
 * A serial is first only suspected. It counts once the same holders have had it for a while, with
 * their server connected, since the rest of a move may be waiting in its journal.
 */
export async function findDuplicates(
  queries: Queries,
  isConnected: (serverId: string) => boolean,
  now: number,
): Promise<NewAlert[]> {
  const { serials, servers } = queries;
  const sightings = await serials.repeated();
  const unseen = new Map((await serials.suspects()).map((each) => [nameOf(each), each]));
  const alerts: NewAlert[] = [];
  for (const server of (await servers.list()).filter(({ id }) => isConnected(id))) {
    // Its mirror has some inventories as they are, and others as the backup had them.
    if (await openGapOf(queries, server.id)) continue;
    for (const group of await groupsOn(queries, server, sightings)) {
      const earlier = unseen.get(nameOf(group[0]));
      unseen.delete(nameOf(group[0]));
      const suspect = suspicionOf(group, earlier);
      if (suspect.isRaised) continue;

      const certain = certainOf(group, suspect);
      const certainSince = certain.length > 1 ? (suspect.certainSince ?? now) : null;
      const isRaised = certainSince !== null && certainSince <= now - SETTLE_MS;
      if (isRaised) alerts.push(await alertOf(queries, suspect, certain, now));
      const next = { ...suspect, certainSince, isRaised };
      if (!jsonEquals(earlier, next)) await serials.suspect(next);
    }
  }
  for (const suspect of unseen.values()) await serials.clear(suspect);
  return alerts;
}
