import { DEFAULT_VOICE } from '@hotdrop/core/speaking';
import type { NpcView, Trait } from '@hotdrop/core/world';
import { hasCharacter, type Subject } from './subjects';

const VOICES = {
  male: ['en-US-GuyNeural', 'en-US-DavisNeural', 'en-US-JasonNeural', 'en-US-TonyNeural'],
  female: ['en-US-JennyNeural', 'en-US-AriaNeural', 'en-US-NancyNeural', 'en-US-SaraNeural'],
};

// The schema's defaults, repeated because the client does not load the schemas.
const DEFAULT_PERSONALITY: NonNullable<NpcView['personality']> = {
  category: 'default',
  mood: 'neutral',
  speechPattern: 'casual',
  responseStyle: 'brief',
  traits: [],
};

type Definitions = ReadonlyMap<string, Trait>;

export function traitsOf(npc: NpcView | undefined, definitions: Definitions) {
  return (npc?.personality?.traits ?? []).map(({ trait, probability }) => ({
    traitId: trait,
    isRequired: probability >= 100,
    probability,
    tags: definitions.get(trait)?.tags ?? [],
  }));
}

/** An NPC's settings, grouped as scripts expect them. */
export function configOf({ npc, gender, variant }: Subject, definitions: Definitions) {
  const { voice, rate, pitch, volume, lipSync, gesture, returnToIdle, ...audio } =
    npc?.voice ?? DEFAULT_VOICE;
  const { category, mood, speechPattern, responseStyle } = npc?.personality ?? DEFAULT_PERSONALITY;
  const pool = VOICES[gender];
  return {
    voice: { voice: voice || pool[variant % pool.length], rate, pitch, volume },
    animation: { lipSync, gesture, returnToIdle },
    audio,
    personality: { mood, speechPattern, responseStyle, traits: traitsOf(npc, definitions) },
    gender,
    category,
    isDefault: !npc || !hasCharacter(npc),
  };
}
