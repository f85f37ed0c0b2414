import { type StaffVoice, voiceKind } from '@hotdrop/core/voice';
import { distance, isInBucket, npcKind, type ZoneIndex, zoneKind } from '@hotdrop/core/world';
import type { ContentStore } from '../content/content-store';
import { isNear } from '../world/reach';
import type { Body } from '../world/whereabouts';

/** A document that hears a player, through an NPC or else because they are in one of its zones. */
export type Hearer = { key: string; voice: StaffVoice; npc?: string; metres: number };

type World = { content: ContentStore; zones: ZoneIndex };

/** Each of the document's NPCs that is in earshot, and its zones as one. */
export function hearersIn({ content, zones }: World, key: string, body: Body): Hearer[] {
  const voice = content.get(voiceKind, key)?.data;
  if (!voice?.enabled) return [];
  const hearers = voice.npcs.flatMap((npc): Hearer[] => {
    const standing = content.get(npcKind, npc)?.data;
    if (!standing?.enabled || !isNear(body, standing, voice.range)) return [];
    return [{ key, voice, npc, metres: distance(body.position, standing.position) }];
  });
  const isOwnZone = (zoneKey: string) => {
    const zone = content.get(zoneKind, zoneKey)?.data;
    return zone && voice.zones.includes(zoneKey) && isInBucket(zone, body.bucket);
  };
  const isInZone = voice.zones.length > 0 && zones.keysAt(body.position).some(isOwnZone);
  return isInZone ? [...hearers, { key, voice, metres: Number.MAX_VALUE }] : hearers;
}

/** In groups: one for each NPC, nearest first, and then one for the zones. */
export function hearersOf(world: World, body: Body): Hearer[][] {
  const hearers = world.content
    .keysOf(voiceKind)
    .sort()
    .flatMap((key) => hearersIn(world, key, body))
    .sort((one, other) => one.metres - other.metres);
  const npcs = new Set(hearers.map(({ npc }) => npc));
  return [...npcs].map((npc) => hearers.filter((hearer) => hearer.npc === npc));
}
