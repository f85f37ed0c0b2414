import type { Agent } from '../agent';
import { PackCatalogue } from './catalogue';
import { registerPackCommands } from './console-commands';
import { HeldPacks } from './held-packs';
import { PackSight } from './pack-sight';
import { PackStore } from './pack-store';
import { PlacedPacks } from './placed-packs';
import { PackRequests } from './requests';

/** Several servings of an item as one item, in an inventory or put down for anyone to take from. */
export class Packs {
  readonly catalogue: PackCatalogue;
  readonly held: HeldPacks;
  readonly store: PackStore;
  readonly placed: PlacedPacks;
  readonly sight: PackSight;

  constructor(agent: Agent) {
    this.catalogue = new PackCatalogue(agent);
    this.held = new HeldPacks(agent, this.catalogue);
    this.store = new PackStore(agent.journal);
    this.placed = new PlacedPacks(agent, this.catalogue, this.store);
    this.sight = new PackSight(agent, this.store);
    new PackRequests(agent, this);
    registerPackCommands(agent, this);
  }
}
