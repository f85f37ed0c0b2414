import { DEFAULT_VOICE, type Gender, type VoiceSettings } from '@hotdrop/core/speaking';
import { PED_HEIGHT_ABOVE_GROUND, type Position } from '@hotdrop/core/world';
import type { ClientContent } from '../content';
import type { NpcPed } from '../npcs/ped';
import type { NpcSpawner } from '../npcs/spawner';
import type { Given } from '../scripts/script-table';
import { Subjects } from '../traits/subjects';
import { positionOf } from '../world/sweep';
import { readPlace, readVoice } from './options';

export type Speaker = {
  /** The lines of one speaker take turns. */
  key: string;
  name?: string;
  gender: Gender;
  settings: VoiceSettings;
  /** Absent for a voice from nowhere. */
  locate?(): Position;
  /** `own` is set for a ped that Hotdrop spawned. */
  body?(): { ped: number; own?: NpcPed } | undefined;
};

const NARRATOR: Speaker = { key: 'nowhere', gender: 'male', settings: DEFAULT_VOICE };

/** Who says a line, for the server's lines and for scripts'. */
export class Speakers {
  private readonly subjects: Subjects;

  constructor(
    private readonly content: ClientContent,
    private readonly spawner: NpcSpawner,
  ) {
    this.subjects = new Subjects(content, spawner);
  }

  /** Its ped may come and go while it speaks. */
  ofNpc(key: string | undefined): Speaker {
    const npc = key && this.content.all('npc').get(key);
    if (!npc) return NARRATOR;
    const body = () => {
      const own = this.spawner.spawned.get(key);
      return own && !own.isLost ? { ped: own.handle, own } : undefined;
    };
    const locate = () => {
      const ped = body()?.ped;
      if (ped) return positionOf(ped);
      const { x, y, z } = npc.position;
      const height = z === undefined ? positionOf(PlayerPedId()).z : z + PED_HEIGHT_ABOVE_GROUND;
      return { x, y, z: height };
    };
    const { gender } = this.subjects.ofPlaced(key, npc);
    const settings = npc.voice ?? DEFAULT_VOICE;
    return { key: `npc:${key}`, name: npc.label, gender, settings, locate, body };
  }

  ofOptions(options: Given | undefined): Speaker {
    if (!options) return NARRATOR;
    const speaker = this.placed(options);
    return {
      ...speaker,
      name: options.find('name')?.text() ?? speaker.name,
      ...readVoice(options, speaker),
    };
  }

  private placed(options: Given): Speaker {
    const { entity, position } = readPlace(options);
    if (position) return { ...NARRATOR, key: JSON.stringify(position), locate: () => position };
    return entity ? this.ofPed(options.get('entity')) : NARRATOR;
  }

  private ofPed(given: Given): Speaker {
    const { entity: ped, placedKey, npc, gender } = this.subjects.ofPed(given);
    if (placedKey) return { ...this.ofNpc(placedKey), gender };
    const own = [...this.spawner.spawned.values()].find(({ handle }) => handle === ped);
    let lastSeen = positionOf(ped);
    const locate = () => {
      if (DoesEntityExist(ped)) lastSeen = positionOf(ped);
      return lastSeen;
    };
    const body = () => (DoesEntityExist(ped) && !IsEntityDead(ped) ? { ped, own } : undefined);
    return { key: `ped:${ped}`, gender, settings: npc?.voice ?? DEFAULT_VOICE, locate, body };
  }
}
