import type { Check, Severity } from '@hotdrop/core/health';
import { useQuery } from '@tanstack/react-query';
import type { StateLook } from '../../ui/badge';
import { type Outputs, trpc } from '../api/client';

export type Summary = Outputs['health']['summary'];
export type Counts = Summary['checks'][number];

export const CHECK_LOOKS: Record<Check, { title: string; help: string }> = {
  loops: {
    title: 'Money loops',
    help: 'Ways to buy, craft, unpack or open, and end up with more than before.',
  },
  references: {
    title: 'Dangling references',
    help: 'Content that uses something missing, retired, or there only during an event.',
  },
  drops: { title: 'Entries that never drop', help: 'Loot that no roll can give.' },
  npcs: { title: 'NPCs on top of each other', help: 'On the same spot, floor and bucket.' },
  unobtainable: {
    title: 'Unobtainable items',
    help: 'No content gives them. One that a script hands out leaves this list once a player has had it.',
  },
  images: { title: 'Missing images', help: 'Players see a placeholder for these.' },
};

export const SEVERITY_LOOKS: Record<Severity, StateLook> = {
  problem: { label: 'Problem', tone: 'danger' },
  warning: { label: 'Warning', tone: 'warning' },
  note: { label: 'Note', tone: 'neutral' },
};

export const useHealthSummary = () => useQuery(trpc.health.summary.queryOptions());
