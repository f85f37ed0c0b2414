import { setTimeout as sleep } from 'node:timers/promises';
import { startOf } from '@hotdrop/core/economy';
import { DAY_MS } from '@hotdrop/core/time';
import type { Queries } from '@hotdrop/db';
import type { Chore } from '../chores/chore';
import { readRetention, updateRetention } from './retention';

export const ROWS_PER_STEP = 500;
/** Leaves the database to everybody else for most of the time. */
export const PAUSE_MS = 50;

/** Gives whether there may be more to do. */
type Step = (queries: Queries, now: number) => Promise<boolean>;

/** It moves before anything is deleted, so that whatever would reach behind it is refused by then. */
const moveHorizon: Step = async (queries, now) => {
  const { days, horizon } = await readRetention(queries);
  const due = days === null ? 0 : startOf('hour', now - days * DAY_MS);
  if (due > horizon) await updateRetention(queries, { horizon: due });
  return false;
};

const pruneLines =
  (which: 'ordinaryLines' | 'recoveryLines'): Step =>
  async (queries) => {
    const { days, horizon } = await readRetention(queries);
    if (days === null) return false;
    return (await queries.pruning[which](horizon, ROWS_PER_STEP)) === ROWS_PER_STEP;
  };

/** An inventory keeps its last whole row before the horizon, from which every later time is built. */
const pruneHistory: Step = async (queries, now) => {
  const { days, horizon, historyCursor } = await readRetention(queries);
  if (days === null) return false;
  const rows = await queries.pruning.historyAfter(historyCursor, ROWS_PER_STEP);
  // A row from a clock that was far ahead must not hold up those behind it for years.
  const firstYoung = rows.findIndex(({ at }) => at >= horizon && at <= now);
  const passed = firstYoung === -1 ? rows : rows.slice(0, firstYoung);
  for (const { id, serverId, inventoryId, isWhole, isRemoval, at } of passed) {
    if (at >= horizon || !(isWhole || isRemoval)) continue;
    await queries.pruning.historyUpTo(serverId, inventoryId, isRemoval ? id : id - 1);
  }
  const last = passed.at(-1);
  if (last) await updateRetention(queries, { historyCursor: last.id });
  return passed.length === ROWS_PER_STEP;
};

const STEPS = [moveHorizon, pruneLines('ordinaryLines'), pruneLines('recoveryLines'), pruneHistory];

export const pruneLedger: Chore = {
  name: 'prune the ledger',
  everyMs: 10 * 60_000,
  async run({ db }, now, signal) {
    if ((await readRetention(db)).days === null) return;
    for (const step of STEPS) {
      while (!signal.aborted && (await db.transaction((queries) => step(queries, now)))) {
        await sleep(PAUSE_MS);
      }
    }
  },
};
