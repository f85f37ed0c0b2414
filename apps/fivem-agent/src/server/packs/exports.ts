import type { Agent } from '../agent';
import type { Packs } from './packs';

export const packExports = (_agent: Agent, _packs: Packs) => ({});
