import { npcKind } from '@hotdrop/core/world';
import type { Opening } from '../actions/effects';
import type { Agent } from '../agent';
import { type Implementations, loadedCharacter, type Refusal, refuse } from '../api/exports';
import type { Gameplay } from '../gameplay';
import type { Task } from '../runtime/task';

export function worldExports({ framework, content }: Agent, gameplay: Gameplay) {
  const { zones, traits, gangs, gangLocations, screens } = gameplay;

  function* open(player: number, opening: Opening): Task<true | Refusal> {
    const opened = yield* screens.open(loadedCharacter(framework, player), opening);
    return opened.ok || refuse(opened.message);
  }

  return {
    GetZonesAt(_caller, x, y, z) {
      if (typeof x !== 'number') return zones.index.keysAt(x);
      if (y === undefined || z === undefined) return refuse('Pass x, y and z, or a vector3');
      return zones.index.keysAt({ x, y, z });
    },

    OpenPublishedShop: (_caller, player, shop) => open(player, { type: 'openShop', shop }),
    OpenPublishedMenu: (_caller, player, menu) => open(player, { type: 'openMenu', menu }),
    OpenPublishedRadial: (_caller, player, radial) => open(player, { type: 'openRadial', radial }),
    OpenPublishedForm: (_caller, player, form) => open(player, { type: 'openForm', form }),
    OpenBench: (_caller, player, bench) => open(player, { type: 'openBench', bench }),

    HasRankPermission(_caller, player, permission) {
      const { characterId } = loadedCharacter(framework, player);
      return gangs.of(characterId)?.permissions.includes(permission) ?? false;
    },
    GetGangLocations: (_caller, gang) => gangLocations.of(gang),

    NpcHasTrait: (_caller, npc, trait) => traits.has(npc, trait),
    RerollNpcTraits(_caller, npc) {
      if (!content.get(npcKind, npc)) return refuse(`There is no NPC "${npc}"`);
      traits.reroll(npc);
      return true;
    },
  } satisfies Partial<Implementations>;
}
