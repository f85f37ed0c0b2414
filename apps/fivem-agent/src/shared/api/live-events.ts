import type { Declarations } from './declaration';

export const LIVE_EVENT_EXPORTS = {
  GetActiveEvents: {
    summary: 'The live events that are running here, as `{ key, label, endsAt }` in Unix seconds.',
    parameters: [],
    returns: 'table?',
  },
  IsEventActive: {
    summary: 'Whether this live event is running here.',
    parameters: [{ name: 'key', type: 'string' }],
    returns: 'boolean',
  },
} as const satisfies Declarations;
