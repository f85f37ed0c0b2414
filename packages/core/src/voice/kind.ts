import * as z from 'zod';
import { conditionsSchema } from '../actions/conditions';
import {
  interactionCode,
  interactionReferences,
  type PlacedInteraction,
} from '../actions/interaction';
import { flag, keyOf, labelField, list, number, shownAs } from '../content/fields';
import type { JsonObject } from '../content/json';
import type { Kind, Reference } from '../content/kind';
import { MAX_VOICE_ENTRIES, repliesField, voiceEntrySchema } from './entries';
import { placeholdersOf } from './phrase';

export const staffVoiceSchema = z.object({
  label: labelField,
  enabled: flag().default(true).meta(shownAs('Enabled')),
  npcs: list(keyOf('NPC', 'Choose an NPC'), 200)
    .default(() => [])
    .meta(shownAs('NPCs', 'Of those in earshot that understand, the nearest answers.')),
  range: number(1, 20).default(4).meta(shownAs('Earshot', 'Metres from an NPC.')),
  zones: list(keyOf('Zone', 'Choose a zone'), 200)
    .default(() => [])
    .meta(shownAs('Zones', 'Heard anywhere inside, unless an NPC understands.')),
  conditions: conditionsSchema,
  entries: list(voiceEntrySchema, MAX_VOICE_ENTRIES)
    .min(1, 'Add an entry')
    .meta(shownAs('Entries')),
  refusals: repliesField('Replies to refuse', 'One to a line. {reason} says why.'),
  notUnderstood: repliesField(
    'Replies when nothing matches',
    'One to a line. Empty gives no answer.',
  ),
});

export type StaffVoice = z.output<typeof staffVoiceSchema>;
export type VoiceView = Pick<StaffVoice, 'npcs' | 'zones'>;

function interactionsOf({ conditions, entries }: StaffVoice): PlacedInteraction[] {
  return [
    ['', { conditions }],
    ...entries.map((entry, index): PlacedInteraction => [`entries.${index}.`, entry]),
  ];
}

function referencesOf(voice: StaffVoice): Reference[] {
  const toEach = (kind: string, keys: string[], path: string) =>
    keys.map((key, index) => ({ kind, key, path: `${path}.${index}` }));
  return [
    ...toEach('npc', voice.npcs, 'npcs'),
    ...toEach('zone', voice.zones, 'zones'),
    ...voice.entries.flatMap(({ trade, items }, index) => [
      ...(trade ? [{ kind: 'shop', key: trade.shop, path: `entries.${index}.trade.shop` }] : []),
      ...toEach('item', items, `entries.${index}.items`),
    ]),
    ...interactionReferences(interactionsOf(voice)),
  ];
}

/** Whoever decides what can be said decides the arguments of the code that it feeds. */
function speechFeedingCode({ entries }: StaffVoice): JsonObject {
  const feeding = entries.flatMap((entry, index) => {
    const names = placeholdersOf(JSON.stringify(interactionCode([['', entry]])));
    if (names.every((name) => name === 'source')) return [];
    const { phrases, maxCount, items, trade = null } = entry;
    return [[`entries.${index}.phrases`, { phrases, maxCount, items, trade }]];
  });
  return Object.fromEntries(feeding);
}

export const voiceKind: Kind<StaffVoice> = {
  name: 'voice',
  singular: 'Voice action',
  plural: 'Voice actions',
  schema: staffVoiceSchema,
  title: ({ label }) => label,
  references: referencesOf,
  codeFields: (voice) => ({
    ...speechFeedingCode(voice),
    ...interactionCode(interactionsOf(voice)),
  }),
  clientView: ({ enabled, npcs, zones }): VoiceView | null => (enabled ? { npcs, zones } : null),
};
