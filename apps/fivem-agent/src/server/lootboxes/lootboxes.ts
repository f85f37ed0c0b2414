import type { Agent } from '../agent';
import type { Gameplay } from '../gameplay';
import { returnBorrowedCases } from './borrowed-cases';
import { Boxes } from './boxes';
import { openCasesOnUse } from './case-uses';
import { lootboxExports } from './exports';
import { Opener } from './opener';
import { serveLootboxRequests } from './requests';
import { Spins } from './spins';

/** Gives the code of the exports. */
export function startLootboxes(agent: Agent, { rewards }: Gameplay) {
  const boxes = new Boxes(agent);
  const spins = new Spins(agent, rewards);
  const opener = new Opener(agent, rewards, boxes, spins);
  openCasesOnUse(agent, boxes, opener);
  returnBorrowedCases(agent, boxes);
  serveLootboxRequests(agent, boxes, spins);
  return lootboxExports(agent, boxes, opener, rewards.hooks);
}
