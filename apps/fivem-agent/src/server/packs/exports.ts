import type { Agent } from '../agent';
import { type Implementations, loadedCharacter, refuse } from '../api/exports';
import type { Packs } from './packs';

export function packExports({ framework }: Agent, { held }: Packs) {
  return {
    *SpawnPack(caller, player, item) {
      const given = yield* held.spawn(loadedCharacter(framework, player).characterId, item, caller);
      return given.ok || refuse(given.message);
    },
  } satisfies Partial<Implementations>;
}
