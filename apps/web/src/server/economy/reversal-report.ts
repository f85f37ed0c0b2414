import { planTakeBack } from '@hotdrop/core/economy';
import { carriedBy, equipmentId, playerInventoryId } from '@hotdrop/core/inventory';
import type { Goods } from '@hotdrop/core/protocol';
import type { Queries, Unit } from '@hotdrop/db';
import { readSpawn } from '../spawning/spawns';
import { isOnItsWay, pairedParts } from './reversals';

const PLAYERS_PER_READ = 100;

type Pair = Awaited<ReturnType<typeof pairedParts>>[number];

/** Of one item, account or custom reward. `back` is what is taken, or in a preview would be. */
type Tally = { unit: Unit | 'custom'; item: string; given: number; back: number };

const NO_GOODS: Goods = { items: [], money: [] };

function sumOf(tallies: Tally[]): Tally[] {
  const sums = new Map<string, Tally>();
  for (const { unit, item, given, back } of tallies) {
    const sum = sums.get(`${unit} ${item}`) ?? { unit, item, given: 0, back: 0 };
    sums.set(`${unit} ${item}`, { ...sum, given: sum.given + given, back: sum.back + back });
  }
  return [...sums.values()];
}

function talliesOf({ part }: Pair, taken: Goods): Tally[] {
  const side = (name: 'given' | 'back', unit: Tally['unit'], item: string, count: number) => {
    return { unit, item, given: 0, back: 0, [name]: count };
  };
  const sideOf = (name: 'given' | 'back', { items, money }: Goods) => [
    ...items.map(({ item, count }) => side(name, 'item', item, count)),
    ...money.map(({ account, count }) => side(name, 'money', account, count)),
  ];
  const rewards = (part.extras ?? []).flatMap((drop) =>
    drop.type === 'custom' ? side('given', 'custom', drop.item, drop.count) : [],
  );
  return sumOf([...sideOf('given', part.given ?? NO_GOODS), ...rewards, ...sideOf('back', taken)]);
}

const isInDoubt = ({ state }: Pair['part']) => state === 'needs_checking' || state === 'checked';
const hasLanded = ({ part }: Pair) => part.state === 'done' && part.given !== null;
const idsOf = (pairs: Pair[]) => pairs.flatMap(({ part }) => part.characterId ?? []);

/** What the agent would take of these parts, if the mirror is right. */
async function foresee({ holders, characters }: Queries, serverId: string, pairs: Pair[]) {
  const ids = idsOf(pairs);
  const roots = ids.flatMap((id) => [playerInventoryId(id), equipmentId(id)]);
  const mirror = new Map((await holders.trees(serverId, roots)).map((each) => [each.id, each]));
  const known = await characters.findMany(serverId, ids);
  return pairs.map((pair) => {
    const { characterId, given } = pair.part;
    const character = known.find((each) => each.characterId === characterId);
    const carried = carriedBy(characterId ?? '', (id) => mirror.get(id));
    const stacks = carried.flatMap((each) => each.stacks);
    const { takes, money } = planTakeBack(
      given ?? NO_GOODS,
      stacks,
      character?.profile?.money ?? {},
    );
    const tallies = talliesOf(pair, { items: takes, money });
    return { tallies, isOffline: typeof character?.source !== 'number' };
  });
}

export async function previewReversal(queries: Queries, spawnId: string) {
  const { serverId } = await readSpawn(queries, spawnId);
  const pairs = await pairedParts(queries, spawnId);
  const landed = pairs.filter(hasLanded);
  const foreseen = [];
  for (let start = 0; start < landed.length; start += PLAYERS_PER_READ) {
    const some = landed.slice(start, start + PLAYERS_PER_READ);
    foreseen.push(...(await foresee(queries, serverId, some)));
  }
  const parts = pairs.map(({ part }) => part);
  return {
    totals: sumOf(foreseen.flatMap(({ tallies }) => tallies)),
    players: landed.length,
    offline: foreseen.filter(({ isOffline }) => isOffline).length,
    waiting: parts.filter(({ state }) => state === 'waiting').length,
    onItsWay: parts.filter(isOnItsWay).length,
    inDoubt: parts.filter(isInDoubt).length,
  };
}

function standingOf(pair: Pair) {
  const { part, takeBack } = pair;
  const outcome = takeBack?.outcome;
  const taken = outcome?.state === 'done' ? { money: [], ...outcome } : NO_GOODS;
  const tallies = talliesOf(pair, taken);
  const missing = tallies.filter(({ given, back }) => given > back);
  const standing = (state: 'whole' | 'short' | 'waiting', why = '') => {
    return { characterId: part.characterId ?? '', state, why, tallies, missing };
  };

  if (takeBack?.state === 'waiting' || takeBack?.state === 'sent') return standing('waiting');
  if (outcome && outcome.state !== 'done') return standing('short', outcome.message);
  if (takeBack?.state === 'cancelled') return standing('short', 'Staff cancelled the take-back');
  if (!takeBack && isInDoubt(part)) return standing('short', 'It is not known whether they got it');
  if (!takeBack && (isOnItsWay(part) || part.state === 'waiting')) return standing('waiting');
  if (missing.length === 0) return standing('whole');
  const isOnlyRewards = missing.every(({ unit }) => unit === 'custom');
  return standing('short', isOnlyRewards ? 'A script gave it' : 'They no longer had it');
}

/** How far a reversal has come, with each player from whom not everything came back. */
export async function reportReversal(queries: Queries, spawnId: string) {
  const { serverId } = await readSpawn(queries, spawnId);
  const reversal = await queries.reversals.find(spawnId);
  if (!reversal) return null;
  const pairs = await pairedParts(queries, spawnId);
  const standings = pairs
    .filter(({ part }) => part.state !== 'cancelled' && part.state !== 'failed')
    .map(standingOf);
  const open = standings.filter(({ state }) => state !== 'whole');
  const ids = open.map(({ characterId }) => characterId);
  const known = await queries.characters.findMany(serverId, ids);
  const names = new Map(known.map(({ characterId, name }) => [characterId, name]));
  return {
    ...reversal,
    totals: sumOf(standings.flatMap(({ tallies }) => tallies)),
    whole: standings.length - open.length,
    open: open.map(({ tallies: _tallies, ...each }) => ({
      ...each,
      name: names.get(each.characterId) ?? each.characterId,
    })),
  };
}
