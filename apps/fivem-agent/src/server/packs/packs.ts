import type { Agent } from '../agent';

export class Packs {
  constructor(readonly agent: Agent) {}
}
