import { revisionOf } from '@hotdrop/core/content';
import { type Gender, genderOf, isFemaleModel } from '@hotdrop/core/speaking';
import type { NpcView } from '@hotdrop/core/world';
import type { ClientContent } from '../content';
import { hashOf } from '../npcs/ped';
import type { NpcSpawner } from '../npcs/spawner';
import type { Given } from '../scripts/script-table';

/** A ped or a model that a script asks about, and the published NPC that describes it. */
export type Subject = {
  model: number;
  entity?: number;
  /** Set if the ped is that NPC itself, and not only of its model. */
  placedKey?: string;
  npc?: NpcView;
  gender: Gender;
  /** Picks its default voice. */
  variant: number;
};

export const hasCharacter = (npc: NpcView) => Boolean(npc.personality ?? npc.voice);

export class Subjects {
  private byModel: Map<number, NpcView> | undefined;

  constructor(
    private readonly content: ClientContent,
    private readonly spawner: NpcSpawner,
  ) {
    content.onChange('npc', () => {
      this.byModel = undefined;
    });
  }

  ofPed(given: Given): Subject & { entity: number } {
    const entity = given.integer();
    if (!DoesEntityExist(entity) || !IsEntityAPed(entity)) given.refuse('a ped that exists');
    const model = GetEntityModel(entity) | 0;
    const placedKey = this.spawner.keyOf(entity);
    const npc = placedKey ? this.content.all('npc').get(placedKey) : this.withModel(model);
    const gender = genderOf(npc, isFemaleModel(npc?.model) || !IsPedMale(entity));
    // A handle differs between players, and between visits.
    const variant = placedKey ? revisionOf(placedKey) : entity;
    return { model, entity, placedKey, npc, gender, variant };
  }

  ofModel(name: string): Subject {
    const model = hashOf(name);
    const npc = this.withModel(model);
    return { model, npc, gender: genderOf(npc, isFemaleModel(name)), variant: 0 };
  }

  ofPlaced(key: string, npc: NpcView): Subject {
    const gender = genderOf(npc, isFemaleModel(npc.model));
    return { model: hashOf(npc.model), placedKey: key, npc, gender, variant: revisionOf(key) };
  }

  /** Of several, the first by key, so that every client takes the same. */
  private withModel(model: number): NpcView | undefined {
    this.byModel ??= new Map(
      [...this.content.all('npc')]
        .filter(([, npc]) => hasCharacter(npc))
        .sort(([a], [b]) => (a < b ? 1 : -1))
        .map(([, npc]) => [hashOf(npc.model), npc]),
    );
    return this.byModel.get(model);
  }
}
