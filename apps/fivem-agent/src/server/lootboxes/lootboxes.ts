import type { Agent } from '../agent';
import type { Gameplay } from '../gameplay';

export const startLootboxes = (_agent: Agent, _gameplay: Gameplay) => ({});
