import { type StaffVoice, staffVoiceSchema, voiceKind } from '@hotdrop/core/voice';
import { Speech } from 'lucide-react';
import { formatCount } from '../../ui/format';
import type { Collection } from '../content/collection';
import { blankOf } from '../forms/blank';
import { TrySentence } from './try-sentence';
import { UnmatchedSentences } from './unmatched-sentences';
import { VoiceForm } from './voice-form';

function describeHearers({ enabled, npcs, zones }: StaffVoice): string {
  if (!enabled) return 'Turned off';
  const counts = [
    npcs.length > 0 && formatCount(npcs.length, 'NPC'),
    zones.length > 0 && formatCount(zones.length, 'zone'),
  ];
  return counts.filter(Boolean).join(', ') || 'Nobody';
}

export const voiceActions: Collection<StaffVoice> = {
  slug: 'voice-actions',
  kind: voiceKind,
  singular: voiceKind.singular,
  plural: voiceKind.plural,
  description: 'What players can say to an NPC or in a zone, and what comes of it.',
  icon: Speech,
  blank: blankOf(staffVoiceSchema, { label: '', entries: [] }),
  Form: VoiceForm,
  tabs: [
    { label: 'Try it', Panel: TrySentence },
    { label: 'Unmatched', Panel: UnmatchedSentences },
  ],
  columns: [
    { header: 'Heard by', from: 'medium', width: 140, cell: describeHearers },
    {
      header: 'Phrases',
      from: 'wide',
      width: 80,
      numeric: true,
      cell: ({ entries }) => entries.flatMap(({ phrases }) => phrases).length,
    },
  ],
};
