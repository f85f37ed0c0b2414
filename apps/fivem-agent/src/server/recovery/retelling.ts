import type { Profile } from '@hotdrop/core/characters';
import { type InventoryPatch, patchBetween, treeOf } from '@hotdrop/core/inventory';
import { type Beliefs, chunkBySize, type DashboardReplies } from '@hotdrop/core/protocol';
import type { Agent } from '../agent';
import { profileKey } from '../frameworks/standalone';
import type { Gameplay } from '../gameplay';
import { REMEMBER_COMMANDS_MS } from '../inventory/operations';
import type { DashboardHandlers } from '../link/connection';
import { done, sleep, type Task } from '../runtime/task';
import type { Journal } from '../storage/journal';

const CHARACTERS_PER_PAGE = 50;
// Under the dashboard's own deadline for an answer.
const DELIVERY = { deadlineMs: 50_000, checkMs: 10 };

type Belief<Type> = Extract<Beliefs, { type: Type }>;

function retellInventories({ inventory, journal }: Agent, { known }: Belief<'inventories'>): void {
  const { read } = inventory.store;
  const believed = new Map(known.map(({ id, revision }) => [id, revision]));
  const patches = new Map<string, InventoryPatch>();
  for (const [id, from] of believed) {
    const tree = treeOf(read(id), read);
    if (tree.length === 0) patches.set(id, { id, from, to: null, weight: 0, put: [], removed: [] });
    for (const each of tree.filter((held) => held.revision !== believed.get(held.id))) {
      const whole = patchBetween(undefined, each, each.revision ?? '');
      if (whole) patches.set(each.id, whole);
    }
  }
  for (const chunk of chunkBySize([...patches.values()])) {
    if (chunk.length > 0) journal.commit([], { patches: chunk });
  }
}

function retellRewardsAndPacks(
  { journal }: Agent,
  { rewards, packs }: Gameplay,
  { rewardIds, packIds }: Belief<'rewardsAndPacks'>,
): void {
  const withOwn = (ids: string[], own: Array<{ id: string }>) => [
    ...new Set([...ids, ...own.map(({ id }) => id)]),
  ];
  const owed = withOwn(rewardIds, rewards.store.all()).map((id) => ({
    id,
    reward: rewards.store.get(id) ?? null,
  }));
  const placed = withOwn(packIds, packs.store.all()).map((id) => ({
    id,
    pack: packs.store.get(id) ?? null,
  }));
  for (const chunk of chunkBySize(owed)) journal.commit([], { rewards: chunk });
  for (const chunk of chunkBySize(placed)) journal.commit([], { packs: chunk });
}

function* untilDelivered(journal: Journal): Task<void> {
  const [sequence, deadline] = [journal.lastRecord, Date.now() + DELIVERY.deadlineMs];
  while (journal.lastRecord - journal.unacknowledged < sequence) {
    if (Date.now() > deadline) throw new Error('The dashboard has not taken the journal yet.');
    journal.wakeReporters();
    yield* sleep(DELIVERY.checkMs);
  }
}

function characterPager({ journal, inventory }: Agent): DashboardHandlers['storedCharacters'] {
  let characterIds: string[] = [];
  let copyIds: string[] = [];

  return ({ isFirst }) => {
    if (isFirst) {
      characterIds = journal.keys(profileKey('')).map((key) => key.slice(profileKey('').length));
      copyIds = inventory.copyIds();
    }
    const profiles = characterIds.splice(-CHARACTERS_PER_PAGE).flatMap((characterId) => {
      const profile = journal.read<Profile>(profileKey(characterId));
      return profile ? { characterId, profile } : [];
    });
    const copies = copyIds.splice(-CHARACTERS_PER_PAGE).flatMap((id) => inventory.copyOf(id) ?? []);
    return done({ profiles, copies, isLast: characterIds.length + copyIds.length === 0 });
  };
}

/** For a dashboard that has lost what it was told, as one that is restored from a backup has. */
export function retellingHandlers(
  agent: Agent,
  gameplay: Gameplay,
): Pick<DashboardHandlers, 'retell' | 'storedCharacters' | 'outcomes'> {
  return {
    *retell(beliefs): Task<DashboardReplies['retell']> {
      if (beliefs.type === 'inventories') retellInventories(agent, beliefs);
      else retellRewardsAndPacks(agent, gameplay, beliefs);
      yield* untilDelivered(agent.journal);
      return {};
    },

    storedCharacters: characterPager(agent),

    outcomes({ ids }) {
      const outcomes = ids.flatMap((id) => {
        const outcome = agent.operations.outcomeOf(id);
        return outcome ? { id, outcome } : [];
      });
      return done({ outcomes, keptMs: REMEMBER_COMMANDS_MS });
    },
  };
}
