import { jsonEquals } from '@hotdrop/core/content';
import { isInBucket, ZoneIndex, zoneKind } from '@hotdrop/core/world';
import type { Interactions } from '../actions/interactions';
import { denial } from '../actions/wording';
import type { Agent } from '../agent';
import type { Character } from '../ports/framework-port';
import type { PortResult } from '../ports/results';
import { spawn } from '../runtime/task';
import type { Body } from './whereabouts';

const CROSSINGS = { onEnter: 'hotdrop:zoneEntered', onLeave: 'hotdrop:zoneLeft' } as const;

/** Who is in which zone, by the server's own view of where they are. No client is asked. */
export class Zones {
  readonly index = new ZoneIndex();
  private readonly inside = new Map<string, string[]>();
  /** Players who were here before Hotdrop have not just entered the zones that they stand in. */
  private readonly earlierPlayers = new Set(getPlayers().map(Number));

  constructor(
    private readonly agent: Agent,
    private readonly interactions: Interactions,
  ) {
    agent.content.applyWith(zoneKind, (key, zone) => this.index.set(key, zone?.data.shape));
    agent.framework.onUnload(({ characterId }) => this.inside.delete(characterId));
  }

  follow(character: Character, { position, bucket }: Body): void {
    const { content } = this.agent;
    const now = this.index.keysAt(position).filter((key) => {
      const zone = content.get(zoneKind, key)?.data;
      return zone && isInBucket(zone, bucket);
    });
    const isFirstLook = this.earlierPlayers.delete(character.source);
    const known = this.inside.get(character.characterId);
    if (jsonEquals(known, now)) return;
    const before = known ?? (isFirstLook ? now : []);
    this.inside.set(character.characterId, now);
    for (const key of before) if (!now.includes(key)) this.cross(character, key, 'onLeave');
    for (const key of now) if (!before.includes(key)) this.cross(character, key, 'onEnter');
  }

  /** A refusal is silent, since the player asked for nothing. */
  private cross(character: Character, key: string, way: keyof typeof CROSSINGS): void {
    emit(CROSSINGS[way], character.source, key);
    const current = () => this.agent.content.get(zoneKind, key)?.data[way];
    const interaction = current();
    if (!interaction) return;
    const admission = (): PortResult => {
      if (!jsonEquals(interaction, current())) return denial('refusal.gone');
      const hasLeft = way === 'onEnter' && !this.inside.get(character.characterId)?.includes(key);
      return hasLeft ? denial('refusal.tooFar') : { ok: true };
    };
    const crossing = this.interactions.run(character, {
      ...interaction,
      subject: `zone/${key}/${way}`,
      cause: 'action',
      by: `zone/${key}`,
      admission,
    });
    spawn(this.agent.mainThread, `The actions of the zone "${key}"`, crossing);
  }
}
