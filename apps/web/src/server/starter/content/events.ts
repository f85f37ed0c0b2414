import { liveEventKind } from '@hotdrop/core/events';
import { starterDocument } from './document';

export const events = [
  starterDocument(liveEventKind, 'lucky_weekend', {
    label: 'Lucky weekend',
    description: 'A sample. Choose your time zone, turn Enabled on and publish it.',
    enabled: false,
    schedule: { start: '2026-01-02T18:00', end: '2026-01-05T00:00', repeat: 'weekly' },
    startMessage: 'Lucky weekend: double legendary odds, and a quarter off street food.',
    endMessage: 'The lucky weekend is over.',
    changes: [
      { type: 'odds', keys: ['supply_case'], rarity: 'legendary', factor: 2 },
      { type: 'prices', keys: ['street_food'], percent: -25 },
    ],
  }),
];
